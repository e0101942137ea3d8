import type { ReactNode } from 'react';
import type { Config } from './config.js';

/** The words of confirm, prompt, alert and choice. */
export interface DialogLabels {
  /** A confirm's yes. @default 'Confirm' */
  confirm: ReactNode;
  /** @default 'Cancel' */
  cancel: ReactNode;
  /** A prompt's and an alert's yes. @default 'OK' */
  ok: ReactNode;
  /** The accessible name of the close button. @default 'Close' */
  close?: string | undefined;
  /** The label of the `requireText` field. @default (text) => <>Type <b>{text}</b> to confirm</> */
  requireText: (text: string) => ReactNode;
  /** Stands in for a failure that has no message. @default 'Something went wrong.' */
  error: ReactNode;
  /** Stands in for the error of a fetch that got no reply. @default 'The server did not answer. Check your connection.' */
  networkError?: ReactNode;
  /** Read out on going busy, and shown while a wizard has no step yet. @default 'Loading…' */
  loading: ReactNode;
}

/** The defaults. That of `requireText` is markup, so the confirm's view has it. */
export const DIALOG_LABELS = {
  confirm: 'Confirm' as ReactNode,
  cancel: 'Cancel' as ReactNode,
  ok: 'OK' as ReactNode,
  close: 'Close',
  requireText: undefined as DialogLabels['requireText'] | undefined,
  error: 'Something went wrong.' as ReactNode,
  networkError: 'The server did not answer. Check your connection.' as ReactNode,
  loading: 'Loading…' as ReactNode,
  progress: 'Progress',
};

/** A button and a failure need a text. Any other label may be left empty on purpose. */
const NEVER_EMPTY =
  /^(confirm|cancel|ok|close|back|next|retry|continueWithoutSaving|error|networkError)$/;

/** Gives each label in `defaults` from the innermost of `configs` that has it. */
export function resolveLabels<Labels extends object>(
  configs: readonly Config[],
  defaults: Labels,
): Labels {
  const labels = { ...defaults } as Record<string, unknown>;
  for (const [name, label] of configs.flatMap((config) => Object.entries(config.labels ?? {}))) {
    if (name in defaults && (NEVER_EMPTY.test(name) ? label : label != null)) labels[name] = label;
  }
  return labels as Labels;
}
