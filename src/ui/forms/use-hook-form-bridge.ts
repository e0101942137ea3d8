'use client';

import { useEffect, useRef, type RefObject } from 'react';
import { isSameSnapshot, snapshotOf } from '../../core/snapshot.js';
import { toTexts, type FormState } from './form-context.js';
import { copyValues, restoreValues, type HookForm } from './hook-form.js';
import { toPath, valueAt } from './paths.js';
import { typedValueOf, type FieldSpec } from './read-form.js';
import type { SavedForm } from './use-restored-fields.js';

/** Keeps a form's `Field`s and react-hook-form's values the same. Without that library it does nothing. */
export interface HookFormBridge extends Pick<FormState, 'differsFromControl'> {
  /** Tells react-hook-form of the `Field`s that the user has changed. */
  sendChanges(names: string[], data: FormData): void;
  sendBlur(name: string | undefined): void;
}

/** Restores react-hook-form's values, and calls `onChange` whenever they change afterwards. */
export function useHookFormBridge(
  hookForm: HookForm | undefined,
  formRef: RefObject<HTMLFormElement | null>,
  specs: ReadonlySet<FieldSpec>,
  saved: SavedForm,
  onChange: () => void,
): HookFormBridge {
  const latest = useRef(onChange);
  const hasRestored = useRef(false);
  useEffect(() => {
    latest.current = onChange;
  });

  /** Several `Field`s with one name give an array. */
  function specOf(name: string | undefined): FieldSpec | undefined {
    const [spec, another] = [...specs].filter((each) => each.name === name);
    return spec && another ? { ...spec, multiple: true } : spec;
  }

  useEffect(() => {
    const element = formRef.current;
    if (!hookForm || !element) return undefined;
    if (!hasRestored.current) {
      hasRestored.current = true;
      restoreValues(hookForm, element, saved.typed ?? saved.draft);
      // A `Field` for which the form has no default still has a value, such as '' or false.
      for (const { name } of specs) {
        if (valueAt(hookForm.getValues(), name) !== undefined) continue;
        hookForm.setValue(
          toPath(name),
          typedValueOf(specOf(name) as FieldSpec, new FormData(element)),
        );
      }
    }
    let last = snapshotOf(copyValues(hookForm.getValues()));
    return hookForm.subscribe({
      formState: { values: true },
      callback() {
        const before = last;
        last = snapshotOf(copyValues(hookForm.getValues()));
        if (!isSameSnapshot(before, last)) latest.current();
      },
    });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest does not change while mounted
  }, [hookForm]);

  function send(type: 'change' | 'blur', spec: FieldSpec | undefined, data: FormData): void {
    if (!hookForm || !spec) return;
    const name = toPath(spec.name);
    // The same calls as react-hook-form's own Controller makes.
    const { onChange: change, onBlur: blur } = hookForm.register(name);
    (type === 'change' ? change : blur)({
      type,
      target: { name, value: typedValueOf(spec, data) },
    });
  }

  return {
    sendChanges: (names, data) => names.forEach((name) => send('change', specOf(name), data)),
    sendBlur(name) {
      if (hookForm && formRef.current) send('blur', specOf(name), new FormData(formRef.current));
    },
    differsFromControl(name, texts) {
      const spec = specOf(name);
      if (!spec || !formRef.current || spec.type === 'file') return false;
      const shown = toTexts(typedValueOf(spec, new FormData(formRef.current))) ?? [];
      const withoutEmpty = (list: string[]): string[] =>
        list.filter((text) => text !== '' && text !== 'false');
      return !isSameSnapshot(withoutEmpty(shown), withoutEmpty(texts));
    },
  };
}
