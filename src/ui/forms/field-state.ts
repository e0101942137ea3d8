// One `Field` as its form knows it: how its value is read, and how it is given another.

import type { Observable } from '../../core/observable.js';
import { isSameSnapshot, isSameValue, type Snapshot } from '../../core/snapshot.js';
import type { FieldOption } from '../../dialogs/part-types.js';
import { activeElementOf, selfAndAncestors } from '../dom.js';
import { isSelect, readEntries, toTexts, typeTexts, type Control, type Entry } from './controls.js';
import type { FieldType } from './field-types.js';

/** A default that differs in more renders in a row than this is random, and is no longer followed. */
const MOST_CHANGES_IN_A_ROW = 5;

/** What a `Field` says about itself on each render. */
export interface FieldSetup {
  readonly name: string;
  readonly id: string;
  readonly type: FieldType;
  /** What shows it: the provider's part, a child, or the `render` prop. */
  readonly control: 'part' | 'child' | 'render';
  readonly options: readonly FieldOption[] | undefined;
  readonly multiple: boolean | undefined;
  readonly defaultValue: unknown;
  /** The `value` attribute of a checkbox. */
  readonly boxValue: string;
  /** Whether the app sets its `value` or `checked`. */
  readonly isControlled: boolean;
  readonly isHidden: boolean;
  readonly readOnly: boolean | undefined;
  readonly disabled: boolean | undefined;
}

export interface FieldState {
  setup: FieldSetup;
  /** The value of a `render` field, or else what its control mounts with. A new `version` mounts it again. */
  readonly view: Observable<{ value: unknown; version: number }>;
  /** Who has decided its value. Only a field that still has its default follows a new one. */
  source: 'default' | 'saved' | 'form' | 'user';
  /** `'new'` until the form has looked at it. Ignore the control's value while it is `'remounting'`. */
  status: 'new' | 'mounted' | 'remounting';
  /** The last default that was not `undefined`, and whether the control has yet to show it. */
  default: { value: unknown; isNew: boolean; changesInARow: number };
  /** A value that cannot show yet, because it is not among the choices. */
  pending?: { value: unknown } | undefined;
  /** What react-hook-form was last known to hold for it. */
  formValue?: Snapshot | undefined;
  /** Whether its control had the focus when it began to mount again. */
  hadFocus?: boolean;
}

/** The `Field`s of one name, and their controls. Several `Field`s with one name give an array. */
export interface FieldGroup {
  readonly name: string;
  readonly fields: readonly [FieldState, ...FieldState[]];
  readonly controls: Control[];
}

/** Takes the props of a render into account. */
export function updateSetup(field: FieldState, setup: FieldSetup): void {
  field.setup = setup;
  const { value, changesInARow } = field.default;
  if (changesInARow > MOST_CHANGES_IN_A_ROW) return;
  const hasChanged = setup.defaultValue !== undefined && !isSameValue(setup.defaultValue, value);
  field.default.changesInARow = hasChanged ? changesInARow + 1 : 0;
  if (hasChanged && changesInARow < MOST_CHANGES_IN_A_ROW)
    Object.assign(field.default, { value: setup.defaultValue, isNew: true });
}

/** Records that the user has edited the form. A default that changes with each edit is derived, and not random. */
export function forgiveDefault(field: FieldState): void {
  if (field.default.changesInARow <= MOST_CHANGES_IN_A_ROW) field.default.changesInARow = 0;
}

/** The typed value of `entries`. */
export function toValue(
  { type, options, multiple }: FieldSetup,
  entries: Entry[],
  isList = !!multiple,
): unknown {
  if (type.value === 'boolean' && !isList) return entries.length > 0;
  const values = entries.map((entry) => {
    if (type.value !== 'number')
      return options?.find(({ value }) => String(value) === entry)?.value ?? entry;
    return isNumber(entry) ? Number(entry) : undefined;
  });
  return isList || type.value === 'list' || entries.length > 1 ? values : values[0];
}

function isNumber(entry: Entry): boolean {
  return !!String(entry).trim() && !Number.isNaN(Number(entry));
}

/** The value that a group shows, whether or not it is disabled. */
export function readShownValue({ fields: [field, another], controls }: FieldGroup): unknown {
  if (field.setup.control === 'render') return field.view.get().value;
  return toValue(field.setup, readEntries(controls), !!another || !!field.setup.multiple);
}

/** The value that a group gives when the form is submitted. A custom element has its value only in `data`. */
export function readValue(group: FieldGroup, data: FormData): unknown {
  const { setup } = group.fields[0];
  if (setup.type.ignoresDisabled && (group.controls.length || setup.control === 'render'))
    return readShownValue(group);
  if (setup.control === 'render') return setup.disabled ? undefined : readShownValue(group);
  if (!group.controls.length) return toValue(setup, data.getAll(group.name));
  return readShownValue({
    ...group,
    controls: group.controls.filter((it) => !it.matches(':disabled')),
  });
}

/** The message for a number field whose text is no number, or `undefined`. */
export function findNumberError({ fields: [{ setup }], controls }: FieldGroup): string | undefined {
  if (setup.type.value !== 'number' || setup.control === 'render') return undefined;
  const wrong = controls.find(
    (it) =>
      !it.matches(':disabled') &&
      (it.validity.badInput || (it.value.trim() && !isNumber(it.value))),
  );
  return wrong && (wrong.validationMessage || 'Enter a number.');
}

/** Whether a checkbox is ticked for `value`, which is a boolean or lists the ticked boxes. */
export function isTicked({ boxValue }: FieldSetup, value: unknown): boolean {
  const texts = toTexts(value);
  return texts.includes(boxValue) || texts[0] === 'true';
}

/** Notes whether `value` has to wait for its choice. An empty value waits only if react-hook-form holds it. */
export function updatePending(field: FieldState, controls: Control[], value: unknown): void {
  const { type, control } = field.setup;
  if (!type.hasChoices || control !== 'part') return;
  const choices = new Set(
    controls.flatMap((it) => (isSelect(it) ? [...it.options] : [it]).map((choice) => choice.value)),
  );
  const isMissing = toTexts(value).some((text) => text && !choices.has(text));
  const isEmptyInForm =
    field.source === 'form' &&
    type.part === 'select' &&
    !field.setup.multiple &&
    !choices.has(toTexts(value)[0] ?? '');
  field.pending = isMissing || isEmptyInForm ? { value } : undefined;
}

/** Makes `field` show `value`, unless the app controls it. */
export function showValue(
  field: FieldState,
  { fields, controls }: FieldGroup,
  value: unknown,
): void {
  const { setup, view } = field;
  if (setup.control === 'render') {
    if (!isSameValue(view.get().value, value)) view.set({ ...view.get(), value });
    return;
  }
  if (setup.isControlled || setup.type.update === 'never') return;
  updatePending(field, controls, value);
  const texts = toTexts(value);
  const own = controls[fields.indexOf(field)];
  if (setup.control === 'part' && setup.type.update === 'inPlace') {
    if (!own) return;
    const index = Array.isArray(value) && fields.length > 1 ? fields.indexOf(field) : 0;
    // A select that is given no choice shows its first option, as it does when it mounts.
    const isBlank =
      isSelect(own) &&
      !own.multiple &&
      !field.pending &&
      ![...own.options].some((it) => it.value === (texts[0] ?? ''));
    return typeTexts(own, isBlank ? toTexts(own.options[0]?.value) : texts.slice(index));
  }
  if (isShowing(field, controls, value)) return;
  field.status = 'remounting';
  field.hadFocus = hasFocus(field, controls);
  view.set({ value, version: view.get().version + 1 });
}

/** Shows a default that has changed, or a value whose choice has arrived. */
export function followDefault(field: FieldState, group: FieldGroup): void {
  if (field.source === 'default' && field.default.isNew)
    showValue(field, group, field.default.value);
  else if (field.pending) showValue(field, group, field.pending.value);
  else if (field.source === 'default' && field.status === 'new') {
    // What the user has typed before hydration stays, so only a missing choice is acted on.
    updatePending(field, group.controls, field.default.value);
    if (field.pending) showValue(field, group, field.default.value);
  }
}

function isShowing({ setup, view }: FieldState, controls: Control[], value: unknown): boolean {
  const shown = readEntries(controls);
  if (setup.type.value === 'boolean')
    return shown.includes(setup.boxValue) === isTicked(setup, value);
  // Choices that arrive later are ticked by the value with which their group has mounted.
  const isPart = setup.control === 'part';
  const [wanted, mounted] = [toTexts(value), toTexts(view.get().value)];
  const exists = (text: string): boolean =>
    !!text && (!isPart || controls.some((it) => it.value === text));
  if (isPart && !wanted.every(exists) && !isSameSnapshot(wanted, mounted)) return false;
  return isSameSnapshot(shown.filter(Boolean).sort(), wanted.filter(exists).sort());
}

function hasFocus({ setup }: FieldState, controls: Control[]): boolean {
  const focused = controls[0] && activeElementOf(controls[0].ownerDocument);
  // A kit's checkbox is a button beside the input.
  const isBeside = !!focused?.role && controls.some((it) => it.previousElementSibling === focused);
  return (
    isBeside ||
    controls.includes(focused as Control) ||
    selfAndAncestors(focused).some(({ id }) => id === setup.id)
  );
}
