'use client';

import { useEffect, useRef, useState, type RefObject } from 'react';
import { toTexts } from './form-context.js';
import type { HookForm } from './hook-form.js';
import { valueAt } from './paths.js';
import { fieldsByName, type FieldSpec } from './read-form.js';
import { restoreTyped, typedTextsOf } from './typed-fields.js';

/** What a step's form starts with. */
export interface SavedForm {
  /** The fields as they were typed, or react-hook-form's values. */
  typed: unknown;
  /** The step's draft, for a step that has not been typed in: an `initial`, or a migrated draft. */
  draft: unknown;
}

/** The texts that were saved for the field `name`. */
export function savedTextsOf(
  { typed, draft }: SavedForm,
  name: string,
  hookForm: HookForm | undefined,
): string[] | undefined {
  if (hookForm) return toTexts(valueAt(typed ?? draft, name));
  const values = typeof draft === 'object' ? (draft as Record<string, unknown> | null) : undefined;
  return typedTextsOf(typed, name) ?? toTexts(values?.[name] ?? valueAt(values, name));
}

/**
 * Restores the bare inputs of a form, each when it first appears. A `Field` restores itself. The
 * returned ref is `true` meanwhile, because the events that restoring causes are not the user's.
 */
export function useRestoredInputs(
  formRef: RefObject<HTMLFormElement | null>,
  typed: unknown,
  specs: ReadonlySet<FieldSpec>,
): RefObject<boolean> {
  const isRestoring = useRef(false);
  const [restoredNames] = useState(() => new Set<string>());

  useEffect(() => {
    const form = formRef.current;
    if (!form || !typed) return undefined;
    function restore(): void {
      const fieldNames = [...specs].map(({ name }) => name);
      for (const [name, fields] of fieldsByName(form as HTMLFormElement)) {
        const texts =
          restoredNames.has(name) || fieldNames.includes(name)
            ? undefined
            : typedTextsOf(typed, name);
        restoredNames.add(name);
        isRestoring.current = true;
        if (texts) restoreTyped(fields, texts);
        isRestoring.current = false;
      }
    }
    restore();
    // Restoring a checkbox may reveal more fields.
    const observer = new MutationObserver(restore);
    observer.observe(form, { subtree: true, childList: true });
    return () => observer.disconnect();
  }, [formRef, typed, specs, restoredNames]);

  return isRestoring;
}
