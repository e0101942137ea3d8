// Decides which value a `Field` has: the user's, react-hook-form's, a saved one, or its default.

import { isSameSnapshot, snapshotOf } from '../../core/snapshot.js';
import { warn } from '../../core/usage.js';
import {
  followDefault,
  showValue,
  type FieldGroup,
  type FieldSetup,
  type FieldState,
} from './field-state.js';
import { copyValues, syncWithHookForm, type HookFormBinding } from './hook-form.js';

/** What a step has saved for its `Field`s. */
export interface SavedValues {
  /** What was saved for a `Field`, unless that is spent. */
  find(setup: FieldSetup): unknown;
  wasEdited(name: string): boolean;
}

/** Where a `Field` gets a value from, apart from its own default. */
interface ValueSources {
  readonly hookForm?: HookFormBinding | undefined;
  readonly saved?: SavedValues | undefined;
}

/** What has happened to the controls of one name since the last sync. */
interface Change {
  readonly hasChanged: boolean;
  /** Whether one of them has fired a change event. */
  readonly hasEvent: boolean;
}

/** The value with which a `Field` mounts, and who has decided it. */
export function findFirstValue(
  { hookForm, saved }: ValueSources,
  setup: FieldSetup,
): { source: FieldState['source']; value: unknown } {
  const value = hookForm ? copyValues(hookForm.read(setup.name)) : saved?.find(setup);
  if (saved?.wasEdited(setup.name) && (hookForm || value !== undefined))
    return { source: 'user', value };
  if (value === undefined) return { source: 'default', value: setup.defaultValue };
  return { source: hookForm ? 'form' : 'saved', value };
}

/** Autofill, an input mask and a kit's hidden input change a control without an event. So do late options. */
export function isEdited(
  field: FieldState,
  { hasChanged, hasEvent }: Change,
  hasUserActed: boolean,
): boolean {
  if (field.status !== 'mounted') return false;
  if (hasEvent) return hasChanged || !!field.pending;
  const { control, type } = field.setup;
  if (!hasChanged || control === 'render' || (control === 'part' && type.hasChoices)) return false;
  return control === 'part' || hasUserActed;
}

/** Gives the `Field`s of one name the value that they should have now. */
export function syncGroup(
  sources: ValueSources,
  group: FieldGroup,
  { hasChanged, hasEvent, isUsersEdit }: Change & { isUsersEdit: boolean },
): void {
  const { hookForm } = sources;
  const [first] = group.fields;
  if (isUsersEdit)
    group.fields.forEach((field) => Object.assign(field, { source: 'user', pending: undefined }));

  if (hookForm) {
    // react-hook-form may have written to the control itself.
    const isSetByForm =
      !hasEvent && !isSameSnapshot(first.formValue ?? [], snapshotOf(hookForm.read(group.name)));
    const hasLostChoice =
      hasChanged && !first.pending && first.source !== 'default' && first.setup.control === 'part';
    syncWithHookForm(hookForm, group, (isUsersEdit || hasLostChoice) && !isSetByForm);
  } else
    for (const field of group.fields) {
      if (field.status !== 'new' || field.source === 'default') followDefault(field, group);
      else {
        // Another row may have spent the saved value since this one rendered.
        const { source, value } = findFirstValue(sources, field.setup);
        field.source = source;
        showValue(field, group, value);
      }
    }
  for (const field of group.fields) {
    field.default.isNew = false;
    if (field.status === 'new') field.status = 'mounted';
  }
}

/** Warns of a new `Field` whose child keeps its value where the form cannot find it. */
export function warnOfMissingInput(
  { name, fields: [{ setup, status }], controls }: FieldGroup,
  element: HTMLFormElement,
  hookForm: HookFormBinding | undefined,
): void {
  if (status !== 'new' || setup.control !== 'child' || controls.length) return;
  if (hookForm?.isAppsField(setup) || new FormData(element).has(name)) return;
  warn(
    `the child of the Field '${name}' has no input of that name, so its value is lost. Use the render prop in place of a child.`,
  );
}
