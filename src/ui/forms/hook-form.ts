// Works with react-hook-form by the shape of its `useForm()` result, without importing it.
import { isPlainObject } from '../../core/snapshot.js';
import { usageError } from '../../core/usage.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { valueAt } from './paths.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- its names and values are typed for each form */

/** The result of react-hook-form's `useForm()`, from version 7.55 on. */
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

/** Throws unless `form` is what a recent `useForm()` returns. */
export function checkHookForm(form: HookForm | undefined): void {
  if (form && typeof form.subscribe !== 'function') {
    throw usageError(
      'the form prop has no subscribe. Pass the useForm() result of react-hook-form 7.55 or later.',
    );
  }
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
export function copyValues(values: unknown, omitted: string[] = [], path = ''): unknown {
  if (omitted.includes(path)) return undefined;
  if (typeof values !== 'object' || !values) return values;
  const copy = (value: unknown, key: string | number): unknown =>
    copyValues(value, omitted, path ? `${path}.${key}` : `${key}`);
  if (Array.isArray(values)) return values.map(copy);
  return isPlainObject(values)
    ? Object.fromEntries(Object.entries(values).map(([key, value]) => [key, copy(value, key)]))
    : values;
}

/** Puts saved values back into the form. */
export function restoreValues(form: HookForm, element: HTMLFormElement, values: unknown): void {
  for (const [name, value] of Object.entries(Object(copyValues(values)) as object)) {
    if (value !== undefined) form.setValue(name, value, { shouldDirty: true });
  }
  // react-hook-form reads a date field with `valueAsDate`, but cannot write a date to one.
  for (const field of element.querySelectorAll<HTMLInputElement>('input[type=date][name]')) {
    const date = valueAt(values, field.name);
    if (date instanceof Date && !field.value && !Number.isNaN(Number(date)))
      field.valueAsDate = date;
  }
}
