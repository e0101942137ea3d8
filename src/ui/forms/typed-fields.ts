// Saves and restores the fields of a step as they were typed, whatever `read` makes of them.
import { isSameSnapshot } from '../../core/snapshot.js';
import { HIDDEN_VALUE } from './invalid-fields.js';
import { fieldsByName, type FormElement } from './read-form.js';

/** The texts of each field by its name. An unticked box has none. */
export type TypedFields = Record<string, string[]>;

/** A field stays a password also while a "show" button has made it a text field. */
const passwordFields = /* @__PURE__ */ new WeakSet<FormElement>();

function isPassword(field: FormElement): boolean {
  if (field.type === 'password' || field.autocomplete?.endsWith('-password'))
    passwordFields.add(field);
  return passwordFields.has(field);
}

/** The password fields of `form`. */
export function passwordFieldsOf(form: HTMLFormElement): FormElement[] {
  return [...form.querySelectorAll('input')].filter(isPassword);
}

function isChoice({ type }: FormElement): boolean {
  return type === 'checkbox' || type === 'radio';
}

/** Leaves out the hidden field that stands for "none" beside checkboxes. */
function withoutFallback(fields: FormElement[]): FormElement[] {
  return fields.some(isChoice) ? fields.filter(isChoice) : fields;
}

function textsOf(field: FormElement): string[] {
  if (isChoice(field)) return field.checked ? [field.value] : [];
  const { selectedOptions } = field as unknown as HTMLSelectElement;
  return selectedOptions ? Array.from(selectedOptions, ({ value }) => value) : [field.value];
}

/** Reads the fields whose name `isWanted`, except for files and passwords. */
export function readTyped(form: HTMLFormElement, isWanted: (name: string) => boolean): TypedFields {
  const wanted = [...fieldsByName(form)].filter(
    ([name, fields]) =>
      isWanted(name) && !fields.some((field) => field.type === 'file' || isPassword(field)),
  );
  return Object.fromEntries(
    wanted.map(([name, fields]) => [name, withoutFallback(fields).flatMap(textsOf)]),
  );
}

/** The texts that were typed into the field `name`, if any were saved. */
export function typedTextsOf(typed: unknown, name: string): string[] | undefined {
  const texts = (typed as TypedFields | undefined)?.[name];
  return Array.isArray(texts) ? texts.map(String) : undefined;
}

/** Whether React sets the field's value. React says so only in the props that it keeps on the element. */
function isControlled(field: FormElement): boolean {
  const [, props] = Object.entries(field).find(([key]) => key.startsWith('__reactProps')) ?? [];
  return (
    (props as Record<string, unknown> | undefined)?.[isChoice(field) ? 'checked' : 'value'] != null
  );
}

/** Puts `texts` back into uncontrolled fields of one name, with the events that a user would cause. */
export function restoreTyped(fields: FormElement[], texts: string[]): void {
  for (const [index, field] of withoutFallback(fields).entries()) {
    if (isControlled(field) || field.type === 'file' || field.matches(HIDDEN_VALUE)) continue;
    if (isChoice(field)) {
      const isTicked = texts.includes(field.value);
      if (field.checked !== isTicked && (isTicked || field.type === 'checkbox')) field.click();
    } else
      setTexts(
        field,
        field.localName === 'select' && field.multiple ? texts : texts.slice(index, index + 1),
      );
  }
}

function setTexts(field: FormElement, texts: string[]): void {
  const isSelect = field.localName === 'select';
  if ((!isSelect && !texts.length) || isSameSnapshot(textsOf(field), texts)) return;
  if (isSelect)
    for (const option of field.querySelectorAll('option'))
      option.selected = texts.includes(option.value);
  // React watches the element's own `value` property, and would take this for no change.
  else Reflect.set(Object.getPrototypeOf(field) as object, 'value', texts[0], field);
  field.dispatchEvent(new Event(isSelect ? 'change' : 'input', { bubbles: true }));
}
