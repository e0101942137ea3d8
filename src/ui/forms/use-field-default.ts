'use client';

import { useEffect, useRef, useState } from 'react';
import { toTexts, type FormState } from './form-context.js';
import { toPath, valueAt } from './paths.js';

/** The texts that a field starts with. A new `version` means that its control has to mount anew. */
interface FieldDefault {
  texts: string[] | undefined;
  version: number;
}

/**
 * What a `Field` starts with: what was typed before, or else react-hook-form's value, or else its own
 * default. It follows a value that the app sets through react-hook-form.
 */
export function useFieldDefault(
  form: FormState | undefined,
  name: string,
  ownDefault: unknown,
): FieldDefault {
  const { hookForm, specs } = form ?? {};
  const [restored, setRestored] = useState<FieldDefault>(() => ({
    texts: form?.restoredTextsOf(name) ?? toTexts(valueAt(hookForm?.getValues(), name)),
    version: 0,
  }));

  // Until the control has mounted anew, what it shows says nothing.
  const isOutdated = useRef(false);
  useEffect(() => {
    isOutdated.current = false;
  }, [restored]);

  useEffect(() => {
    if (!hookForm || !specs) return undefined;
    hookForm.register(toPath(name));
    return hookForm.subscribe({
      formState: { values: true },
      callback({ values }: { values: unknown }) {
        const texts = toTexts(valueAt(values, name)) ?? [];
        if (!isOutdated.current && !form?.differsFromControl(name, texts)) return;
        isOutdated.current = true;
        setRestored(({ version }) => ({ texts, version: version + 1 }));
      },
    });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `differsFromControl` only reads refs
  }, [hookForm, specs, name]);

  return { texts: restored.texts ?? toTexts(ownDefault), version: restored.version };
}
