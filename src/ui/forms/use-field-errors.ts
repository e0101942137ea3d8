'use client';

import { useEffect, useMemo, useState } from 'react';
import {
  fieldErrorsOf,
  fieldOf,
  type FieldErrors,
  type SchemaIssue,
} from '../../dialogs/validation.js';
import type { HookForm } from './hook-form.js';
import { selfAndParents, toPath } from './paths.js';

/** The errors of a form, as far as the user has not changed their fields since. */
export interface FormErrors {
  /** The message for each path. A schema's issue about the whole form has an empty path. */
  errors: FieldErrors;
  /** Whether `error` is about fields, so that it needs no message of its own. */
  isAboutFields: boolean;
  /** Whether the user has reset the form since `error`. */
  isReset: boolean;
  /** Removes the errors of the fields that the user has changed, or without `names` all of them. */
  clear(names?: string[]): void;
  /** Takes the errors that `error` has brought out of react-hook-form, which would refuse every later submit. */
  withdrawFromHookForm(): void;
}

function getFieldErrors(error: unknown): [path: string, message: string | undefined][] {
  const entries = Object.entries(fieldErrorsOf(error)).map(
    ([name, message]): [string, string | undefined] => [toPath(name), message],
  );
  const { issues } = Object(error) as { issues?: SchemaIssue[] };
  const general =
    Array.isArray(issues) && entries.length ? issues.find((issue) => !fieldOf(issue)) : undefined;
  return general ? [...entries, ['', general.message]] : entries;
}

/** Combines the field errors in `error` with those of react-hook-form. `fallback` is for a rule without a message. */
export function useFieldErrors(
  error: unknown,
  hookForm: HookForm | undefined,
  hookFormErrors: FieldErrors,
  fallback: string,
): FormErrors {
  const all = useMemo(() => getFieldErrors(error), [error]);
  const [cleared, setCleared] = useState<{
    error: unknown;
    paths: ReadonlySet<string>;
    isReset: boolean;
  }>();
  const { paths: clearedPaths, isReset = false } =
    cleared && cleared.error === error ? cleared : {};
  const remaining = useMemo(
    () => all.filter(([path]) => !clearedPaths?.has(path)),
    [all, clearedPaths],
  );
  const errors = useMemo(() => {
    const held = Object.entries(hookFormErrors).map(([path, message]) => [
      path,
      message || fallback,
    ]);
    return Object.fromEntries([...held, ...remaining]) as FieldErrors;
  }, [hookFormErrors, remaining, fallback]);

  // `useFormContext()` gives a new object on each render, but the same functions.
  const setError = hookForm?.setError;
  useEffect(() => {
    for (const [path, message] of all) if (path) setError?.(path, { type: 'server', message });
  }, [all, setError]);

  function withdraw(entries: typeof all): void {
    const paths = entries.map(([path]) => path).filter(Boolean);
    if (paths.length) hookForm?.clearErrors(paths);
  }

  return {
    errors,
    isAboutFields: all.length > 0,
    isReset,
    clear(names) {
      const changed = new Set(names?.map(toPath));
      const parents = new Set([...changed].flatMap(selfAndParents));
      const gone = remaining.filter(
        ([path]) =>
          !names || parents.has(path) || selfAndParents(path).some((it) => changed.has(it)),
      );
      if (names && !gone.length) return;
      if (names) withdraw(gone);
      else hookForm?.clearErrors();
      const paths = new Set([...(clearedPaths ?? []), ...gone.map(([path]) => path)]);
      setCleared({ error, paths, isReset: !names });
    },
    withdrawFromHookForm: () => withdraw(remaining),
  };
}
