import { isBlankFile } from '../../core/platform.js';

/** An input, a select or a textarea. */
export type Field = HTMLInputElement;

/** The form's fields by name, in their order. */
export function fieldsByName(form: HTMLFormElement): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  for (const field of form.elements as Iterable<Field>) {
    if (!field.name || !field.matches('input,select,textarea')) continue;
    if (['submit', 'button', 'image', 'reset'].includes(field.type)) continue;
    const group = groups.get(field.name) ?? [];
    group.push(field);
    groups.set(field.name, group);
  }
  return groups;
}

/**
 * The answer of a form without `read`. Whether a name gives an array depends on its fields, and
 * never on how many of them the user has filled in.
 */
export function readFields(form: HTMLFormElement, data: FormData): Record<string, unknown> {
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

function readList(fields: Field[], values: FormDataEntryValue[]): unknown[] | undefined {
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
