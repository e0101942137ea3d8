'use client';

import { useEffect, useMemo, useState } from 'react';
import {
  fieldErrorsOf,
  fieldOf,
  type FieldErrors,
  type SchemaIssue,
} from '../../dialogs/validation.js';
import { isPartOf } from './form-context.js';
import { flattenErrors, type HookForm } from './hook-form.js';
import { toPath } from './paths.js';

/** The errors of a form, as far as the user has not changed their fields since. */
export interface FormErrors {
  errors: FieldErrors;
  /** A new object for each submission that was refused. */
  occasion: { error: unknown; refusals: number };
  /** Whether `error` is about fields, so that it needs no message of its own. */
  isAboutFields: boolean;
  /** Removes the errors of fields that the user has changed. */
  clear(names: string[]): void;
}

/** Every message in `error` by path. A schema's issue about the whole form has an empty path. */
function messagesOf(error: unknown): FieldErrors {
  const byField = fieldErrorsOf(error);
  const { issues } = Object(error) as { issues?: SchemaIssue[] };
  const general =
    Array.isArray(issues) && Object.keys(byField).length
      ? issues.find((issue) => !fieldOf(issue))
      : undefined;
  const entries = Object.entries(byField).map(([name, message]) => [toPath(name), message]);
  return Object.fromEntries(general ? [...entries, ['', general.message]] : entries) as FieldErrors;
}

/** Combines the field errors in `error` with those of react-hook-form. */
export function useFieldErrors(
  error: unknown,
  hookForm: HookForm | undefined,
  refusals: number,
  fallback: string,
): FormErrors {
  const [changed, setChanged] = useState<{ error: unknown; paths: string[] }>();
  const all = useMemo(() => messagesOf(error), [error]);
  const occasion = useMemo(() => ({ error, refusals }), [error, refusals]);
  const changedPaths = changed && changed.error === error ? changed.paths : [];
  const isChanged = (path: string, paths: string[]): boolean =>
    paths.some((other) => isPartOf(path, other) || isPartOf(other, path));
  const own = Object.entries(all).filter(([path]) => !isChanged(path, changedPaths));

  useEffect(() => {
    for (const [path, message] of Object.entries(all))
      if (path) hookForm?.setError(path, { type: 'server', message });
  }, [all, hookForm]);

  return {
    errors: {
      ...(hookForm && flattenErrors(hookForm.formState.errors, '', fallback)),
      ...Object.fromEntries(own),
    },
    occasion,
    isAboutFields: Object.keys(all).length > 0,
    clear(names) {
      const paths = names.map(toPath);
      const cleared = own.filter(([path]) => isChanged(path, paths)).map(([path]) => path);
      if (!cleared.length) return;
      hookForm?.clearErrors(cleared);
      setChanged((before) => ({
        error,
        paths: [...(before && before.error === error ? before.paths : []), ...paths],
      }));
    },
  };
}
