'use client';

import { useEffect, useRef, type RefObject } from 'react';
import { isSameSnapshot, snapshotOf, type Snapshot } from '../../core/snapshot.js';
import { HIDDEN_VALUE } from './invalid-fields.js';

/** Notices which fields of a form have changed. */
export interface FormChanges {
  /** Returns the names of the fields that have changed since the last call. */
  take(data: FormData): string[];
}

function snapshotByName(data: FormData): Map<string, Snapshot> {
  return new Map([...new Set(data.keys())].map((name) => [name, snapshotOf(data.getAll(name))]));
}

function isAboutHiddenValue({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const isHiddenValue = (node: Node): boolean =>
    !!(node as Element).matches?.(`input:is(${HIDDEN_VALUE})`);
  const holdsOne = (node: Node): boolean =>
    isHiddenValue(node) || [...((node as Element).children ?? [])].some(isHiddenValue);
  return isHiddenValue(target) || [...addedNodes, ...removedNodes].some(holdsOne);
}

/**
 * Tracks a form's fields from when it mounts. A UI kit's select writes to a hidden input, which
 * fires no event, so `onHiddenChange` is called for that.
 */
export function useFormChanges(
  formRef: RefObject<HTMLFormElement | null>,
  onHiddenChange: () => void,
): FormChanges {
  const lastSeen = useRef(new Map<string, Snapshot>());
  const latest = useRef(onHiddenChange);
  useEffect(() => {
    latest.current = onHiddenChange;
  });

  useEffect(() => {
    const form = formRef.current;
    if (!form) return undefined;
    lastSeen.current = snapshotByName(new FormData(form));
    const observer = new MutationObserver(
      (records) => records.some(isAboutHiddenValue) && latest.current(),
    );
    observer.observe(form, { subtree: true, childList: true, attributeFilter: ['value'] });
    return () => observer.disconnect();
  }, [formRef]);

  return {
    take(data) {
      const [before, now] = [lastSeen.current, snapshotByName(data)];
      lastSeen.current = now;
      const names = new Set([...before.keys(), ...now.keys()]);
      return [...names].filter(
        (name) => !isSameSnapshot(before.get(name) ?? [], now.get(name) ?? []),
      );
    },
  };
}
