// Reads and writes a form's native controls, which own their values.

import { isSameSnapshot } from '../../core/snapshot.js';
import { callOn, queryAll } from '../dom.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What a control holds: a text, or a chosen file. */
export type Entry = string | File;

/** A form's controls by name, in their order. */
export type ControlsByName = ReadonlyMap<string, Control[]>;

/** Where a UI kit's control keeps its value. */
export const HIDDEN_VALUE = '[type=hidden],[aria-hidden=true]';

const VALUE_CONTROL =
  'select,textarea,input:not([type=submit],[type=button],[type=image],[type=reset])';

export function isSelect(control: Control): control is HTMLSelectElement {
  return control.localName === 'select';
}

/** Whether `control` is a checkbox or a radio button. */
export function isChoice(
  control: Control,
): control is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return control.type === 'checkbox' || control.type === 'radio';
}

export function isFileInput(control: Control): control is HTMLInputElement & { type: 'file' } {
  return control.type === 'file';
}

/** The named controls of `form`. */
export function groupControls(form: HTMLFormElement): ControlsByName {
  const groups = new Map<string, Control[]>();
  // A field named "elements" shadows that property.
  for (const control of Reflect.get(
    HTMLFormElement.prototype,
    'elements',
    form,
  ) as Iterable<Control>) {
    if (!control.name || !control.matches(VALUE_CONTROL)) continue;
    const group = groups.get(control.name) ?? [];
    group.push(control);
    groups.set(control.name, group);
  }
  return groups;
}

/** The element in `form` with this id. */
export function findById(form: HTMLFormElement | undefined, id: string): HTMLElement | undefined {
  const root = (form ? callOn(form, 'getRootNode') : document) as Document;
  return root.getElementById?.(id) ?? (form && queryAll(form, '[id]').find((it) => it.id === id));
}

/** Leaves out the hidden input that stands for "none" beside checkboxes. */
export function withoutFallback(controls: Control[]): Control[] {
  return controls.some(isChoice) ? controls.filter(isChoice) : controls;
}

/** What the controls of one name show, whether or not they are disabled. */
export function readEntries(controls: Control[]): Entry[] {
  return withoutFallback(controls).flatMap((control): Entry[] => {
    if (isChoice(control)) return control.checked ? [control.value] : [];
    if (isFileInput(control)) return [...(control.files ?? [])];
    if (!isSelect(control)) return [control.value];
    return [...control.options]
      .filter((it) => it.selected && !it.disabled)
      .map(({ value }) => value);
  });
}

/** A value as the texts that a control would hold for it. */
export function toTexts(value: unknown): string[] {
  return [value].flat().flatMap((item) => {
    if (item instanceof Date) return item.toJSON()?.slice(0, 10) ?? [];
    return item == null || Number.isNaN(item) || typeof item === 'object' ? [] : String(item);
  });
}

/** Sets the text of a control, or the options of a select. Returns whether that changed anything. */
export function setTexts(control: Control, texts: readonly Entry[]): boolean {
  const before = readEntries([control]);
  if (isSelect(control)) {
    const options = [...control.options];
    if (control.multiple) options.forEach((it) => (it.selected = texts.includes(it.value)));
    else control.selectedIndex = options.findIndex(({ value }) => value === texts[0]);
  } else if (control.value !== (texts[0] ?? '')) {
    // React watches the element's own `value` property, and would take the next event for no change.
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', texts[0] ?? '', control);
  }
  return !isSameSnapshot(before, readEntries([control]));
}

/** Does what {@link setTexts} does, with the event that a user would cause. MUI's label waits for that event. */
export function typeTexts(control: Control, texts: readonly Entry[]): void {
  if (!setTexts(control, texts)) return;
  control.dispatchEvent(new Event(isSelect(control) ? 'change' : 'input', { bubbles: true }));
}
