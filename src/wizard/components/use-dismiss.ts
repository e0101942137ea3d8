'use client';

import { useRef } from 'react';
import { dismissal, isDismissed } from '../../core/outcome.js';
import type { Engine } from '../engine/engine.js';
import type { WizardOptions } from '../types.js';

/** Returns what Cancel and Escape call: it asks `beforeDismiss`, one question at a time. */
export function useDismiss(
  engine: Engine,
  beforeDismiss: WizardOptions['beforeDismiss'],
  canDismiss: () => boolean,
): (reason?: unknown) => void {
  const isAsking = useRef(false);
  return async (reason) => {
    if (isAsking.current || !canDismiss()) return;
    isAsking.current = true;
    try {
      // A commit may have begun while the question was open.
      if (beforeDismiss && !((await beforeDismiss()) && canDismiss())) return;
      engine.end(dismissal(reason));
    } catch (error) {
      if (!isDismissed(error)) throw error;
    } finally {
      isAsking.current = false;
    }
  };
}
