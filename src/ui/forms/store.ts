// The store of one form. Its `Field`s register here, and `sync` compares them with their controls
// after React has rendered.

import { ignore } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { isSameSnapshot, isSameValue, snapshotOf, type Snapshot } from '../../core/snapshot.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { groupControls, type ControlsByName } from './controls.js';
import {
  forgiveDefault,
  updateSetup,
  type FieldGroup,
  type FieldSetup,
  type FieldState,
} from './field-state.js';
import { flattenErrors, type HookFormBinding } from './hook-form.js';
import {
  groupFields,
  readFormData,
  readRawValues,
  readValues,
  type RawValues,
} from './read-form.js';
import {
  findFirstValue,
  isEdited,
  syncGroup,
  warnOfMissingInput,
  type SavedValues,
} from './sync-field.js';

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
export interface SavedFields extends SavedValues {
  /** The values of the first render. */
  readonly values: unknown;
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
    const { source, value } = findFirstValue(this, setup);
    const defaultState = { value: setup.defaultValue, isNew: false, changesInARow: 0 };
    return {
      setup,
      source,
      status: 'new',
      default: defaultState,
      view: createObservable({ value, version: 0 }),
    };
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
    const now = readRawValues(this, this.readControls());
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
      return snapshotOf(this.hookForm?.read() ?? this.owner.read?.(readFormData(this)));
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
    const groups = groupFields(this, controls);
    this.isUpdatingControls = true;
    saved?.inspect(this, controls);
    this.forgetRemovedNames(groups);
    const hasNewRecord = hookForm?.takeNewRecord(element, !this.hasUserActed);

    const found = readRawValues(this, controls);
    const differs = (now: RawValues, name: string): boolean =>
      !isSameSnapshot(before.get(name) ?? [], now.get(name) ?? []);
    const changed = new Set(
      [...found.keys()].filter((name) => before.has(name) && differs(found, name)),
    );
    for (const group of groups) {
      const { name, fields } = group;
      const change = { hasChanged: changed.has(name), hasEvent: editedNames.has(name) };
      const isUsersEdit = isEdited(fields[0], change, this.hasUserActed);
      if (!isUsersEdit) changed.delete(name);
      if (fields[0].status === 'remounting' || (this.hookForm && !hookForm)) continue;
      if (process.env.NODE_ENV !== 'production' && !this.owner.read)
        warnOfMissingInput(group, element, hookForm);
      syncGroup(this, group, { ...change, isUsersEdit });
    }
    this.isUpdatingControls = false;

    const after = (this.rawValues = readRawValues(this, controls));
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

  private publish(): void {
    const { view, hookForm, owner } = this;
    const shown = view.get();
    const { errors = {}, isDisabled = false } = hookForm?.readStatus() ?? {};
    const hasAllValues = [...this.fields].every(({ status }) => status === 'mounted');
    const readsValues = owner.watchesValues && hasAllValues && (!owner.isBusy || !!hookForm);
    const next: FormView = {
      values: readsValues
        ? (hookForm?.read() ?? readValues(this, readFormData(this)))
        : shown.values,
      hookFormErrors: this.isPressing ? shown.hookFormErrors : flattenErrors(errors),
      isDisabled,
    };
    if (!isSameValue(shown, next)) view.set(next);
  }
}
