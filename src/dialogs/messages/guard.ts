'use client';

import { useState } from 'react';
import { fieldsInPage } from '../../core/platform.js';
import type { DialogProps } from '../types.js';
import { warnOfIgnoredGuard } from '../warnings.js';
import type { ConfirmOptions } from './types.js';

/** The state of a confirm's `requireText` and `acknowledge`, for a view to bind its fields to. */
export interface ConfirmGuard {
  /** Whether the text matches and the box is ticked, as far as the call asks for them. */
  readonly isMet: boolean;
  /** What the user has typed for `requireText`. */
  readonly text: string;
  readonly setText: (text: string) => void;
  /** Whether the user has ticked the box for `acknowledge`. */
  readonly isAcknowledged: boolean;
  readonly setAcknowledged: (isAcknowledged: boolean) => void;
}

interface GuardState {
  guard: ConfirmGuard;
  /** Whether `accept` may go on. */
  allowsAccept(): boolean;
}

/**
 * Keeps a confirm's guard. A view may check `requireText` with state of its own, and must go on
 * working. So the guard is enforced only once the view has read one of its properties.
 */
export function useGuard({
  requireText,
  acknowledge,
  dialog,
}: ConfirmOptions & DialogProps<boolean>): GuardState {
  const [text, setText] = useState('');
  const [isAcknowledged, setAcknowledged] = useState(false);
  const [usage] = useState(() => ({
    isRead: false,
    fieldsBefore: process.env.NODE_ENV !== 'production' ? fieldsInPage() : undefined,
  }));
  // Phone keyboards add a space after a word.
  const hasText = !requireText || text.trim() === requireText.trim();
  const isMet = hasText && (!acknowledge || isAcknowledged);
  const values: ConfirmGuard = {
    isMet,
    text,
    isAcknowledged,
    setText: (next) => void (dialog.isBusy || setText(next)),
    setAcknowledged: (next) => void (dialog.isBusy || setAcknowledged(next)),
  };

  return {
    guard: new Proxy(values, {
      get(target, name: keyof ConfirmGuard) {
        usage.isRead ||= Object.hasOwn(target, name);
        return target[name];
      },
    }),
    allowsAccept() {
      if (process.env.NODE_ENV !== 'production' && !isMet && !usage.isRead) {
        warnOfIgnoredGuard(usage.fieldsBefore);
      }
      return isMet || !usage.isRead;
    },
  };
}
