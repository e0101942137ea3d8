import { isBlankFile } from '../../core/platform.js';
import type { FieldOption } from '../../dialogs/part-types.js';
import { setValueAt } from './paths.js';

/** An input, a select or a textarea. */
export type FormElement = HTMLInputElement;

/** The form's fields by name, in their order. */
export function fieldsByName(form: HTMLFormElement): Map<string, FormElement[]> {
  const groups = new Map<string, FormElement[]>();
  for (const field of form.elements as Iterable<FormElement>) {
    if (!field.name || !field.matches('input,select,textarea')) continue;
    if (['submit', 'button', 'image', 'reset'].includes(field.type)) continue;
    const group = groups.get(field.name) ?? [];
    group.push(field);
    groups.set(field.name, group);
  }
  return groups;
}

/**
 * The values of inputs that are not in a `Field`. Whether a name gives an array depends on its fields, and
 * never on how many of them the user has filled in.
 */
function readBareFields(form: HTMLFormElement, data: FormData): Record<string, unknown> {
  const answer = new Map<string, unknown>([...data].filter(([, value]) => !isBlankFile(value)));
  for (const [name, fields] of fieldsByName(form)) {
    const list = readList(
      fields,
      data.getAll(name).filter((value) => !isBlankFile(value)),
    );
    if (list) answer.set(name, list);
  }
  return Object.fromEntries(answer);
}

function readList(fields: FormElement[], values: FormDataEntryValue[]): unknown[] | undefined {
  const boxes = fields.filter(({ type }) => type === 'checkbox');
  // A hidden field beside checkboxes or radio buttons stands for "none".
  if (boxes.length > 1) {
    const isBox = (value: unknown): boolean =>
      !fields.some((field) => field.type === 'hidden' && field.value === value) ||
      boxes.some((box) => box.checked && box.value === value);
    return values.filter(isBox);
  }
  if (boxes.length || fields.some(({ type }) => type === 'radio')) return undefined;
  if (fields.some(({ type, multiple }) => type === 'email' && multiple)) {
    return values.flatMap((value) => String(value).split(',')).filter(Boolean);
  }
  return fields.length > 1 || fields[0]?.multiple ? values : undefined;
}

/** What a `Field` tells its form, so that its value can be given the right type. */
export interface FieldSpec {
  name: string;
  type: string | undefined;
  options: readonly FieldOption[] | undefined;
  /** Whether its value is an array. */
  multiple: boolean | undefined;
}

/** The values of a form without `read`. Those of `Field`s are typed and nested. */
export function readValues(
  form: HTMLFormElement,
  data: FormData,
  specs: ReadonlySet<FieldSpec>,
): Record<string, unknown> {
  const values = readBareFields(form, data);
  const byName = new Map<string, FieldSpec>();
  // Several fields with one name, such as checkboxes, give an array.
  for (const spec of specs)
    byName.set(spec.name, byName.has(spec.name) ? { ...spec, multiple: true } : spec);
  for (const name of byName.keys()) delete values[name];
  for (const spec of byName.values()) setValueAt(values, spec.name, typedValueOf(spec, data));
  return values;
}

/** The value of one `Field`. */
export function typedValueOf(
  { name, type, options, multiple }: FieldSpec,
  data: FormData,
): unknown {
  const entries = data.getAll(name).filter((entry) => !isBlankFile(entry));
  if (type === 'checkbox' && !multiple) return entries.length > 0;
  const values = entries.map((entry) => {
    if (type === 'number' || type === 'range') return entry === '' ? undefined : Number(entry);
    return options?.find(({ value }) => String(value) === entry)?.value ?? entry;
  });
  return multiple || entries.length > 1 ? values : values[0];
}
