// Works with react-hook-form by the shape of its `useForm()` result, without importing it. With the
// `form` prop, that library owns the values.

import { isPlainObject, isSameSnapshot, isSameValue, snapshotOf } from '../../core/snapshot.js';
import { usageError } from '../../core/usage.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { combine, queryAll } from '../dom.js';
import { toTexts } from './controls.js';
import {
  followDefault,
  readShownValue,
  showValue,
  type FieldGroup,
  type FieldSetup,
} from './field-state.js';
import { ownValue, toPath, valueAt } from './paths.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- its names and values are typed for each form */

/** The result of react-hook-form's `useForm()`, from version 7.62 on. */
export interface HookForm<Values = unknown> {
  handleSubmit(
    onValid: (values: Values) => unknown,
    onInvalid?: any,
  ): (event?: any) => Promise<unknown>;
  getValues(): any;
  setValue(name: any, value: any, options?: any): void;
  setError(name: any, error: any): void;
  clearErrors(name?: any): void;
  register(name: any): { onChange(event: any): unknown; onBlur(event: any): unknown };
  subscribe(options: any): () => void;
  formState: { errors: object; isSubmitting: boolean };
}

/* eslint-enable @typescript-eslint/no-explicit-any */

/** A field's entry in react-hook-form's registry. */
interface Registration {
  ref?: { name?: string; type?: string; focus?: unknown };
  value?: unknown;
  valueAsNumber?: boolean;
  valueAsDate?: boolean;
  setValueAs?: unknown;
}

/** The only use of react-hook-form's private fields. Its public API tells none of this. */
function readInternals(
  form: HookForm,
  path = '',
): {
  registration: Registration | undefined;
  defaults: unknown;
  disabled?: boolean;
  shouldUnregister?: boolean;
} {
  const { _fields, _options, _defaultValues } = Object(
    (form as { control?: object }).control,
  ) as Record<string, object | undefined>;
  const registration = ownValue(valueAt(_fields, path), '_f') as Registration | undefined;
  return { ..._options, registration, defaults: _defaultValues };
}

/** What a form needs from react-hook-form. */
export interface HookFormBinding {
  /** Whether it has been given the saved values. Until then it is only read. */
  isConnected: boolean;
  /** The value of the field `name`, or without a name a copy of all values. */
  read(name?: string): unknown;
  /** Restores the saved values, calls `onReady`, and then calls `onChange` whenever anything changes. */
  connect(element: HTMLFormElement, onReady: () => void, onChange: () => void): () => void;
  /** Whether a record has replaced the values since the last call. If so, `restores` puts the saved values back. */
  takeNewRecord(element: HTMLFormElement, restores: boolean): boolean;
  /** Whether a `Controller`, or the app's own `register` in the `Field`'s child, looks after this field. */
  isAppsField(setup: FieldSetup): boolean;
  /** Whether `handler` is what `register` gives. The form calls it itself, with a typed value. */
  isOwnHandler(handler: unknown): boolean;
  /** Tells of an edit or a blur, as a `Controller` does. */
  send(type: 'change' | 'blur', name: string, value: unknown): void;
  /** Sets a value that the user has not entered. */
  set(name: string, value: unknown): void;
  /** A `Field` of this name has mounted. Returns whether react-hook-form reads its control as text. */
  add(name: string): boolean;
  /** No `Field` has this name any more. */
  remove(name: string): void;
  readStatus(): { errors: object; isDisabled: boolean };
}

/** Binds a form to the result of `useForm()`, whose functions keep their identity. */
export function bindHookForm(
  form: HookForm,
  saved: { values: unknown; edited: readonly string[] } | undefined,
): HookFormBinding {
  if (typeof form.subscribe !== 'function')
    throw usageError(
      'the form prop has no subscribe. Pass the useForm() result of react-hook-form 7.62 or later.',
    );
  let { errors } = form.formState;
  let { defaults } = readInternals(form);
  let ownHandler: unknown;

  function register(path: string): ReturnType<HookForm['register']> {
    // In 7.94, `register(name)` erases the rules of an earlier `register(name, rules)`.
    const rules = { ...readInternals(form, path).registration, mount: true };
    const handlers = (
      form.register as (name: string, rules: object) => ReturnType<typeof register>
    )(path, rules);
    ownHandler = handlers.onChange;
    return handlers;
  }

  function restore(element: HTMLFormElement): void {
    for (const [name, value] of Object.entries(Object(copyValues(saved?.values)) as object)) {
      if (value !== undefined) form.setValue(name, value, { shouldDirty: true });
    }
    // A field that the user has emptied has no saved value, and must not get its default back.
    for (const path of saved?.edited.map(toPath) ?? []) {
      if (valueAt(saved?.values, path) !== undefined || binding.read(path) === undefined) continue;
      register(path);
      form.setValue(path, undefined, { shouldDirty: true });
    }
    // react-hook-form reads a date field with `valueAsDate`, but cannot write a date to one.
    for (const field of queryAll<HTMLInputElement>(element, 'input[type=date][name]')) {
      const date = valueAt(saved?.values, field.name);
      if (date instanceof Date && !field.value && !Number.isNaN(Number(date)))
        field.valueAsDate = date;
    }
  }

  const binding: HookFormBinding = {
    isConnected: false,
    read(name) {
      const early = binding.isConnected ? undefined : saved?.values;
      if (name === undefined)
        return { ...(copyValues(form.getValues()) as object), ...(early as object) };
      const value = valueAt(early, name);
      return value === undefined
        ? (form.getValues as (path: string) => unknown)(toPath(name))
        : value;
    },
    connect(element, onReady, onChange) {
      const stopWatchingState = form.subscribe({
        formState: { errors: true, disabled: true },
        callback(state: { errors: object }) {
          errors = state.errors;
          onChange();
        },
      });
      if (!binding.isConnected) {
        binding.isConnected = true;
        restore(element);
      }
      // While anybody subscribes to the values, each `setValue` copies all of them.
      onReady();
      return combine(
        stopWatchingState,
        form.subscribe({ formState: { values: true }, callback: onChange }),
      );
    },
    takeNewRecord(element, restores) {
      const before = defaults;
      defaults = readInternals(form).defaults;
      if (before !== defaults && restores) restore(element);
      return before !== defaults;
    },
    isAppsField({ name, control }) {
      const { registration = {} } = readInternals(form, toPath(name));
      return (
        control === 'child' &&
        ('value' in registration || !!registration.ref?.focus || !!registration.ref?.type)
      );
    },
    isOwnHandler: (handler) => handler === ownHandler,
    send(type, name, value) {
      const path = toPath(name);
      const { ref, valueAsNumber, valueAsDate, setValueAs } =
        readInternals(form, path).registration ?? {};
      // A target with a type makes react-hook-form read the control itself, with the app's conversion.
      const isConverted = ref?.type && (valueAsNumber || valueAsDate || setValueAs);
      register(path).onChange({
        type,
        target: { name: path, value, type: isConverted && ref.type },
      });
    },
    set: (name, value) => form.setValue(toPath(name), value),
    add(name) {
      register(toPath(name));
      const { ref, valueAsNumber, valueAsDate, setValueAs } =
        readInternals(form, toPath(name)).registration ?? {};
      return !!ref?.type && !valueAsNumber && !valueAsDate && !setValueAs;
    },
    remove(name) {
      if (readInternals(form).shouldUnregister)
        (form as unknown as { unregister(path: string): void }).unregister(toPath(name));
    },
    readStatus: () => ({ errors, isDisabled: !!readInternals(form).disabled }),
  };
  return binding;
}

/** Keeps the `Field`s of one name and react-hook-form the same. `isEdited` means that their controls have changed. */
export function syncWithHookForm(
  form: HookFormBinding,
  group: FieldGroup,
  isEdited: boolean,
): void {
  const { name, fields } = group;
  const [first] = fields;
  if (form.isAppsField(first.setup)) return;
  const isReadAsText = !first.formValue && form.add(name);
  let held = form.read(name);
  // `register` has read the control as text, but a `Field` keeps its type.
  const shown = readShownValue(group);
  if (
    isReadAsText &&
    isSameSnapshot(toTexts(held).filter(Boolean), toTexts(shown).filter(Boolean)) &&
    !isSameValue(held, shown)
  )
    form.set(name, (held = shown));

  const isSetByApp = !first.formValue || !isSameSnapshot(first.formValue, snapshotOf(held));
  if (isEdited) form.send('change', name, shown);
  else
    for (const field of fields) {
      if (isSetByApp && !(held === undefined && field.status === 'new' && field.source === 'user'))
        field.source = held === undefined ? 'default' : 'form';
      if (isSetByApp && field.source !== 'default') showValue(field, group, copyValues(held));
      else if (isSetByApp && first.formValue) showValue(field, group, field.default.value);
      else followDefault(field, group);
    }

  // A `Field` for which the form has no value still has one, such as '' or false.
  if (first.source === 'default' && fields.every(({ status }) => status !== 'remounting')) {
    const own = first.pending ? first.pending.value : readShownValue(group);
    if (!isSameValue(own, form.read(name))) form.set(name, own);
  }
  for (const field of fields) field.formValue = snapshotOf(form.read(name));
}

/** react-hook-form's nested errors as one message for each path. */
export function flattenErrors(errors: object, prefix = '', fallback = ''): FieldErrors {
  const entries = Object.entries(errors).flatMap(
    ([key, error]: [string, unknown]): [string, unknown][] => {
      if (typeof error !== 'object' || !error) return [];
      const { type, message } = error as { type?: unknown; message?: unknown };
      // A rule such as `required: true` has no message.
      if (typeof type === 'string' || typeof message === 'string')
        return [[prefix + key, message || fallback]];
      return Object.entries(flattenErrors(error, `${prefix}${key}.`, fallback));
    },
  );
  return Object.fromEntries(entries) as FieldErrors;
}

/** A copy of `values` without the fields that are named in `omitted`. react-hook-form mutates its own. */
export function copyValues(values: unknown, omitted?: ReadonlySet<string>, path = ''): unknown {
  if (omitted?.has(path)) return undefined;
  if (typeof values !== 'object' || !values) return values;
  const copy = (value: unknown, key: string | number): unknown =>
    copyValues(value, omitted, path ? `${path}.${key}` : `${key}`);
  if (Array.isArray(values)) return values.map(copy);
  return isPlainObject(values)
    ? Object.fromEntries(Object.entries(values).map(([key, value]) => [key, copy(value, key)]))
    : values;
}
