'use client';

import { createContext } from 'react';
import type { FieldErrors } from '../../dialogs/validation.js';
import type { HookForm } from './hook-form.js';
import type { FieldSpec } from './read-form.js';

/** What a `Field` gets from the form around it. */
export interface FormState {
  /** The `Field`s that are mounted. Each adds itself. */
  specs: Set<FieldSpec>;
  /** The message for each wrong field, by its path. */
  errors: FieldErrors;
  /** The path of the field whose error is announced, because that field had the focus already. */
  announcedPath: string | undefined;
  hookForm: HookForm | undefined;
  /** Whether the `Field` named `name` shows another value than `texts`. */
  differsFromControl(name: string, texts: string[]): boolean;
  /** The texts to start the field `name` with, if something was saved for it. */
  restoredTextsOf(name: string): string[] | undefined;
}

export const FormContext = /* @__PURE__ */ createContext<FormState | undefined>(undefined);

/** The message for the field at `path`, or for a part of it such as `topics.1`. */
export function errorAt(errors: FieldErrors, path: string): string | undefined {
  return Object.entries(errors).find(([other]) => isPartOf(other, path))?.[1];
}

/** Whether `inner` is `path` or lies inside it. */
export function isPartOf(inner: string, path: string): boolean {
  return inner === path || inner.startsWith(`${path}.`);
}

/** A value as the texts that a field would hold for it. */
export function toTexts(value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  return [value].flat().flatMap((item) => {
    if (item instanceof Date) return item.toJSON()?.slice(0, 10) ?? [];
    return item == null || Number.isNaN(item) || typeof item === 'object' ? [] : String(item);
  });
}
