'use client';

import type { ReactNode } from 'react';
import { SHARED_LABELS, useProviderLabels, type DialogLabels } from '../dialogs/labels.js';

/** The words that a wizard shows. */
export interface WizardLabels extends Pick<DialogLabels, 'cancel' | 'error' | 'loading'> {
  /** @default 'Back' */
  back: ReactNode;
  /** @default 'Next' */
  next: ReactNode;
  /** @default 'Retry' */
  retry: ReactNode;
  /** Shown while the outcome of a commit is unknown. @default 'Your request may have gone through. …' */
  uncertain: ReactNode;
  /** Shown after saved progress with a commit was dropped. @default 'An earlier request may have …' */
  earlierRequest: ReactNode;
  /** The accessible name of a wizard without a title. @default 'Steps' */
  wizard: string;
  /** The accessible name of a wizard's outline. @default 'Progress' */
  progress: string;
  /** Read out after a finished step in the outline. @default 'done' */
  done: string;
  /** Read out after a skipped step in the outline. @default 'skipped' */
  skipped: string;
  /**
   * Read out when a new step shows. `total` is known only with an `outline`.
   * @default 'Step 2 of 3: Delivery'
   */
  newStep?: ((step: StepAnnouncement) => string) | undefined;
}

/** What `labels.newStep` is given. */
export interface StepAnnouncement {
  /** The step's number, from 1. */
  number: number;
  total: number | undefined;
  /** The text of the step's heading, or else of its entry in the outline. It may be empty. */
  title: string;
}

/** Every word that the package shows. */
export interface Labels extends DialogLabels, WizardLabels {}

/** The wizard's own words, or else the provider's, or else the defaults. */
export function useLabels(own: Partial<Labels> = {}): WizardLabels {
  const shared = useProviderLabels<Labels>();
  return {
    // A button needs its word. The others may be left empty on purpose.
    back: own.back || shared.back || 'Back',
    next: own.next || shared.next || 'Next',
    retry: own.retry || shared.retry || 'Retry',
    cancel: own.cancel || shared.cancel || SHARED_LABELS.cancel,
    error: own.error || shared.error || SHARED_LABELS.error,
    loading: own.loading ?? shared.loading ?? SHARED_LABELS.loading,
    wizard: own.wizard ?? shared.wizard ?? 'Steps',
    progress: own.progress ?? shared.progress ?? 'Progress',
    uncertain:
      own.uncertain ??
      shared.uncertain ??
      'Your request may have gone through. It is safe to try again.',
    earlierRequest:
      own.earlierRequest ??
      shared.earlierRequest ??
      'An earlier request may have gone through. Check before you send another.',
    newStep: own.newStep ?? shared.newStep,
    done: own.done ?? shared.done ?? 'done',
    skipped: own.skipped ?? shared.skipped ?? 'skipped',
  };
}
