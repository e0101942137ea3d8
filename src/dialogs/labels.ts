import type { ReactNode } from 'react';

/** Every word that the package shows. */
export interface Labels {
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
  /** @default 'Back' */
  back: ReactNode;
  /** @default 'Next' */
  next: ReactNode;
  /** @default 'Retry' */
  retry: ReactNode;
  /** Shown while a wizard has no step to show yet. @default 'Loading…' */
  loading: ReactNode;
  /** The accessible name of a wizard without a title. @default 'Steps' */
  wizard: string;
  /** The accessible name of a wizard's outline. @default 'Progress' */
  progress: string;
  /** Read out after a finished step in the outline. @default 'done' */
  done: string;
  /** Read out after a skipped step in the outline. @default 'skipped' */
  skipped: string;
}
