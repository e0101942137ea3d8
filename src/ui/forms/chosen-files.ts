'use client';

import { useEffect, useState, type RefObject } from 'react';
import type { Controls } from '../../wizard/components/context.js';
import { fieldsByName, type FormElement } from './read-form.js';

/** Each file field, with a key that is the same when the step shows again. */
function fileFieldsOf(form: HTMLFormElement): [key: string, field: FormElement][] {
  return [...fieldsByName(form)].flatMap(([name, fields]) =>
    fields
      .filter(({ type }) => type === 'file')
      .map((field, index): [string, FormElement] => [`files ${index} ${name}`, field]),
  );
}

/** Remembers what the form's file fields hold. */
export function rememberFiles(form: HTMLFormElement, stepMemory: Controls['stepMemory']): void {
  for (const [key, field] of fileFieldsOf(form)) stepMemory.set(key, [...(field.files ?? [])]);
}

/** A file field has no `defaultValue`, so this puts back what it held when the step last showed. */
export function useChosenFiles(
  form: RefObject<HTMLFormElement | null>,
  stepMemory: Controls['stepMemory'] | undefined,
): void {
  const [restored] = useState(() => new WeakSet<FormElement>());
  useEffect(() => {
    // jsdom has no DataTransfer.
    if (!form.current || typeof DataTransfer === 'undefined') return;
    for (const [key, field] of fileFieldsOf(form.current)) {
      const files = stepMemory?.get(key) as File[] | undefined;
      if (files?.length && !restored.has(field)) {
        const transfer = new DataTransfer();
        files.forEach((file) => transfer.items.add(file));
        field.files = transfer.files;
      }
      restored.add(field);
    }
  });
}
