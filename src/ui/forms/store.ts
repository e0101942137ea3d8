// The store of one form. Its `Field`s register here, and `sync` compares them with their controls
// after React has rendered. It is the only place that decides which value a field has.

import { ignore } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { isSameSnapshot, isSameValue, snapshotOf, type Snapshot } from '../../core/snapshot.js';
import { warn } from '../../core/usage.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { readBareInputs } from './bare-inputs.js';
import { groupControls, readEntries, toTexts, type ControlsByName } from './controls.js';
import {
  followDefault,
  forgiveDefault,
  readValue,
  showValue,
  toValue,
  updateSetup,
  type FieldGroup,
  type FieldSetup,
  type FieldState,
} from './field-state.js';
import { copyValues, flattenErrors, syncWithHookForm, type HookFormBinding } from './hook-form.js';
import { nestValues } from './paths.js';

/** What a form needs from the dialog or the step that it is in. */
export interface FormOwner {
  /** The `read` prop. */
  readonly read: ((data: FormData) => unknown) | undefined;
  /** Whether a function is waiting for the current values. */
  readonly watchesValues: boolean;
  /** Whether an answer is on its way. Only the user may change the fields then. */
  readonly isBusy: boolean;
  /** Whether a write is running, during which `Field`s ignore edits. */
  isWriting(): boolean;
  /** The values have changed. `names` are the fields that the user has changed. */
  onChange(names: string[]): void;
}

/** The owner of a store until its form has rendered, and of a `Field` that is in no form. */
export const NO_OWNER: FormOwner = {
  read: undefined,
  watchesValues: false,
  isBusy: false,
  isWriting: () => false,
  onChange: ignore,
};

/** The saved fields of a step. A dialog has none. */
export interface SavedFields {
  /** The values of the first render. */
  readonly values: unknown;
  /** What was saved for a `Field`, unless that is spent. */
  find(setup: FieldSetup): unknown;
  wasEdited(name: string): boolean;
  /** No `Field` gets the saved value of `name` again. */
  spend(name: string): void;
  /** Looks at the controls before each sync. */
  inspect(store: FormStore, controls: ControlsByName): void;
}

/** What the form's component renders from. */
export interface FormView {
  readonly values: unknown;
  readonly hookFormErrors: FieldErrors;
  readonly isDisabled: boolean;
}

/** What each name holds, in a form that can be compared. */
type RawValues = Map<string, Snapshot>;

/** The state of one form, without React. */
export class FormStore {
  element: HTMLFormElement | undefined;
  readonly fields = new Set<FieldState>();
  readonly view: Observable<FormView>;
  /** Goes up when `sync` has to run after the next render. */
  readonly syncRequests = createObservable(0);
  /** Whether the user has pressed a key or a button in the form, or has changed a field. */
  hasUserActed = false;
  /** Set while the form itself causes an event, which is then no edit. */
  isUpdatingControls = false;
  /** Set between the press and the release of a button, which an error must not move. */
  isPressing = false;
  /** What the controls held at the last sync. */
  rawValues: RawValues = new Map();
  private hookFormValues: Snapshot | undefined;
  private isSyncRequested = false;
  /** The names of the controls that have had an edit since the last sync. An unnamed control has ''. */
  private readonly editedNames = new Set<string>();
  private readonly removedNames = new Set<string>();
  /** The form at the user's first key or press. */
  private start: { rawValues: RawValues; others: Snapshot } | undefined;

  constructor(
    public owner: FormOwner,
    readonly hookForm?: HookFormBinding,
    readonly saved?: SavedFields,
  ) {
    const values = hookForm?.read() ?? saved?.values ?? {};
    this.view = createObservable<FormView>({
      values,
      hookFormErrors: {},
      isDisabled: !!hookForm?.readStatus().isDisabled,
    });
  }

  /** Creates the state of a `Field` that is about to mount. */
  createField(setup: FieldSetup): FieldState {
    const { source, value } = this.findFirstValue(setup);
    const defaultState = { value: setup.defaultValue, isNew: false, changesInARow: 0 };
    return {
      setup,
      source,
      status: 'new',
      default: defaultState,
      view: createObservable({ value, version: 0 }),
    };
  }

  private findFirstValue(setup: FieldSetup): { source: FieldState['source']; value: unknown } {
    const { hookForm, saved } = this;
    const value = hookForm ? copyValues(hookForm.read(setup.name)) : saved?.find(setup);
    if (saved?.wasEdited(setup.name) && (hookForm || value !== undefined))
      return { source: 'user', value };
    if (value === undefined) return { source: 'default', value: setup.defaultValue };
    return { source: hookForm ? 'form' : 'saved', value };
  }

  /** Adds a `Field` under `name`. Returns the function that removes it. */
  register(field: FieldState, name: string): () => void {
    this.fields.add(field);
    return () => {
      this.fields.delete(field);
      this.removedNames.add(name);
      this.requestSync();
    };
  }

  /** A `Field` has rendered with new props. */
  update(field: FieldState, setup: FieldSetup): void {
    if (setup.name !== field.setup.name) {
      // Its row has moved, and has taken its value along. That is no edit of either name.
      if (this.hasUserActed) this.saved?.spend(field.setup.name);
      this.rawValues.delete(setup.name);
      field.formValue = undefined;
    }
    updateSetup(field, setup);
    this.requestSync();
  }

  /** The control of a `Field` has mounted again. */
  finishRemount(field: FieldState): void {
    field.status = 'mounted';
    this.rawValues.delete(field.setup.name);
    this.requestSync();
  }

  requestSync(): void {
    if (this.isSyncRequested) return;
    this.isSyncRequested = true;
    this.syncRequests.set(this.syncRequests.get() + 1);
  }

  /** The user is about to do something in the form. */
  noteAction(): void {
    if (this.isUpdatingControls) return;
    this.hasUserActed = true;
    this.start ??= { rawValues: new Map(this.rawValues), others: this.snapshotOthers() };
  }

  /** The user has changed the control `name`. */
  noteEdit(name: string): void {
    if (this.isUpdatingControls) return;
    this.noteAction();
    this.editedNames.add(name);
    this.requestSync();
  }

  /** The focus has left the control `name`, which autofill may have changed without an event. */
  noteBlur(name: string): void {
    const field = this.findField(name);
    if (field && this.hookForm?.isAppsField(field.setup) === false)
      this.hookForm.send('blur', name, this.hookForm.read(name));
    if (!this.isSyncRequested && !this.isUpdatingControls) this.sync();
  }

  /** Whether `field` ignores edits now. */
  isLocked({ setup }: FieldState): boolean {
    return setup.control !== 'child' && (!!setup.readOnly || this.owner.isWriting());
  }

  /** Whether the form differs from what it was at the user's first key or press. */
  isDirty(): boolean {
    if (!this.start) return false;
    const { rawValues, others } = this.start;
    const now = this.readRawValues(this.readControls());
    const isChanged = (name: string): boolean =>
      !isSameSnapshot(rawValues.get(name) ?? [], now.get(name) ?? []);
    return (
      [...rawValues.keys(), ...now.keys()].some(isChanged) ||
      !isSameSnapshot(others, this.snapshotOthers())
    );
  }

  /** The values that no control shows. */
  private snapshotOthers(): Snapshot {
    try {
      return snapshotOf(this.hookForm?.read() ?? this.owner.read?.(this.readFormData()));
    } catch {
      return [];
    }
  }

  /** The browser has reset the controls. Each `Field` goes back to its default. */
  reset(): void {
    this.start = undefined;
    for (const field of this.fields) {
      this.saved?.spend(field.setup.name);
      Object.assign(field, { source: 'default', pending: undefined });
      field.default.isNew = true;
    }
    this.rawValues.clear();
    this.requestSync();
  }

  findField(name: string): FieldState | undefined {
    return [...this.fields].find(({ setup }) => setup.name === name);
  }

  readControls(): ControlsByName {
    return this.element ? groupControls(this.element) : new Map();
  }

  /** The `Field`s by name, in the order in which they registered. */
  groupFields(controls: ControlsByName): FieldGroup[] {
    const groups = new Map<string, FieldGroup & { fields: FieldState[] }>();
    for (const field of this.fields) {
      const { name } = field.setup;
      if (groups.has(name)) groups.get(name)?.fields.push(field);
      else groups.set(name, { name, fields: [field], controls: controls.get(name) ?? [] });
    }
    return [...groups.values()];
  }

  /** What `read` is given. A `render` field is in it as text, unless its control has an input of that name. */
  readFormData(submitter?: HTMLButtonElement | null): FormData {
    const data = new FormData(this.element);
    const names = new Set(data.keys());
    for (const { setup, view } of this.fields) {
      if (setup.control !== 'render' || setup.disabled || names.has(setup.name)) continue;
      toTexts(view.get().value).forEach((text) => data.append(setup.name, text));
    }
    if (submitter?.name) data.append(submitter.name, submitter.value);
    return data;
  }

  /** The values of the `Field`s and the bare inputs. A draft keeps a value whose choice has not arrived. */
  readValues(data: FormData, isDraft = false): Record<string, unknown> {
    const controls = this.readControls();
    const values = new Map(
      this.groupFields(controls).map((group) => {
        const { pending, setup } = group.fields[0];
        return [
          group.name,
          isDraft && pending ? toValue(setup, toTexts(pending.value)) : readValue(group, data),
        ];
      }),
    );
    return nestValues(
      values,
      readBareInputs(controls, data, (name) => !values.has(name)),
    );
  }

  private readRawValues(controls: ControlsByName): RawValues {
    const rawValues: RawValues = new Map(
      [...controls].map(([name, group]) => [name, readEntries(group)]),
    );
    for (const { setup, view } of this.fields)
      if (setup.control === 'render') rawValues.set(setup.name, snapshotOf(view.get().value));
    return rawValues;
  }

  /** Notices what has changed, gives each `Field` the value that it should have, and tells the owner. */
  sync(): void {
    this.isSyncRequested = false;
    if (!this.element) return;
    // A busy form may have disabled or hidden its fields, which is no edit.
    if (!this.owner.isBusy || this.editedNames.size || !this.rawValues.size)
      this.syncFields(this.element);
    this.publish();
  }

  private syncFields(element: HTMLFormElement): void {
    const { saved, editedNames, rawValues: before } = this;
    const hookForm = this.hookForm?.isConnected ? this.hookForm : undefined;
    const controls = this.readControls();
    const groups = this.groupFields(controls);
    this.isUpdatingControls = true;
    saved?.inspect(this, controls);
    this.forgetRemovedNames(groups);
    const hasNewRecord = hookForm?.takeNewRecord(element, !this.hasUserActed);

    const found = this.readRawValues(controls);
    const differs = (now: RawValues, name: string): boolean =>
      !isSameSnapshot(before.get(name) ?? [], now.get(name) ?? []);
    const changed = new Set(
      [...found.keys()].filter((name) => before.has(name) && differs(found, name)),
    );
    for (const group of groups) {
      const isEdited = this.isEdited(group, changed.has(group.name));
      if (!isEdited) changed.delete(group.name);
      this.syncGroup(
        group,
        isEdited,
        found.has(group.name) && before.has(group.name) && differs(found, group.name),
      );
    }
    this.isUpdatingControls = false;

    const after = (this.rawValues = this.readRawValues(controls));
    const lastValues = this.hookFormValues;
    this.hookFormValues = hookForm && snapshotOf(hookForm.read());
    const isSetByApp =
      !!lastValues && !hasNewRecord && !isSameSnapshot(lastValues, this.hookFormValues ?? []);
    const hasChanged = [...before.keys(), ...after.keys()].some((name) => differs(after, name));
    // A control without a name may change what `read` returns.
    const isUnnamedEdit = editedNames.size > 0 && !this.owner.isBusy;
    if (editedNames.size) this.fields.forEach(forgiveDefault);
    editedNames.clear();
    if (isSetByApp || (this.hasUserActed && (hasChanged || isUnnamedEdit)))
      this.owner.onChange([...changed]);
  }

  private forgetRemovedNames(groups: FieldGroup[]): void {
    groups.forEach(({ name }) => this.removedNames.delete(name));
    for (const name of this.removedNames) {
      if (this.hasUserActed) this.saved?.spend(name);
      this.hookForm?.remove(name);
    }
    this.removedNames.clear();
  }

  /** Autofill, an input mask and a kit's hidden input change a control without an event. So do late options. */
  private isEdited({ name, fields: [field] }: FieldGroup, hasChanged: boolean): boolean {
    if (field.status !== 'mounted') return false;
    if (this.editedNames.has(name)) return hasChanged || !!field.pending;
    const { control, type } = field.setup;
    if (!hasChanged || control === 'render' || (control === 'part' && type.hasChoices))
      return false;
    return control === 'part' || this.hasUserActed;
  }

  private syncGroup(group: FieldGroup, isEdited: boolean, hasChanged: boolean): void {
    const { hookForm } = this;
    const [first] = group.fields;
    if (first.status === 'remounting' || (hookForm && !hookForm.isConnected)) return;
    if (process.env.NODE_ENV !== 'production' && first.status === 'new')
      warnOfMissingInput(this, group);
    if (isEdited)
      group.fields.forEach((field) => Object.assign(field, { source: 'user', pending: undefined }));

    if (hookForm) {
      // react-hook-form may have written to the control itself.
      const isSetByForm =
        !this.editedNames.has(group.name) &&
        !isSameSnapshot(first.formValue ?? [], snapshotOf(hookForm.read(group.name)));
      const hasLostChoice =
        hasChanged &&
        !first.pending &&
        first.source !== 'default' &&
        first.setup.control === 'part';
      syncWithHookForm(hookForm, group, (isEdited || hasLostChoice) && !isSetByForm);
    } else
      for (const field of group.fields) {
        if (field.status !== 'new' || field.source === 'default') followDefault(field, group);
        else {
          // Another row may have spent the saved value since this one rendered.
          const { source, value } = this.findFirstValue(field.setup);
          field.source = source;
          showValue(field, group, value);
        }
      }
    for (const field of group.fields) {
      field.default.isNew = false;
      if (field.status === 'new') field.status = 'mounted';
    }
  }

  private publish(): void {
    const { view, hookForm, owner } = this;
    const shown = view.get();
    const { errors = {}, isDisabled = false } = hookForm?.readStatus() ?? {};
    const hasAllValues = [...this.fields].every(({ status }) => status === 'mounted');
    const readsValues = owner.watchesValues && hasAllValues && (!owner.isBusy || !!hookForm);
    const next: FormView = {
      values: readsValues
        ? (hookForm?.read() ?? this.readValues(this.readFormData()))
        : shown.values,
      hookFormErrors: this.isPressing ? shown.hookFormErrors : flattenErrors(errors),
      isDisabled,
    };
    if (!isSameValue(shown, next)) view.set(next);
  }
}

function warnOfMissingInput(
  { owner, hookForm, element }: FormStore,
  { name, fields: [{ setup }], controls }: FieldGroup,
): void {
  if (setup.control !== 'child' || controls.length || owner.read || hookForm?.isAppsField(setup))
    return;
  if (new FormData(element).has(name)) return;
  warn(
    `the child of the Field '${name}' has no input of that name, so its value is lost. Use the render prop in place of a child.`,
  );
}
