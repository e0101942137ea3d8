'use client';

import type { ReactNode } from 'react';
import { GENERIC_ERROR } from './action-errors.js';
import { merged } from './config.js';
import { useConfigs } from './context.js';

/** The words of confirm, prompt, alert and choice. */
export interface DialogLabels {
  /** A confirm's yes. @default 'Confirm' */
  confirm: ReactNode;
  /** @default 'Cancel' */
  cancel: ReactNode;
  /** A prompt's and an alert's yes. @default 'OK' */
  ok: ReactNode;
  /** The label of the `requireText` field. @default (text) => <>Type <b>{text}</b> to confirm</> */
  requireText: (text: string) => ReactNode;
  /** Stands in for a failure that has no message. @default 'Something went wrong.' */
  error: ReactNode;
  /** Read out on going busy, and shown while a wizard has no step yet. @default 'Loading…' */
  loading: ReactNode;
}

/** The defaults of the words that dialogs and wizards share. */
export const SHARED_LABELS = {
  cancel: 'Cancel',
  error: GENERIC_ERROR,
  loading: 'Loading…',
} as const;

/** The words that the providers above have set. */
export function useProviderLabels<Labels = DialogLabels>(): Partial<Labels> {
  return merged<Labels>(useConfigs(), 'labels');
}
