'use client';

import type { ReactNode } from 'react';
import { useConfigs } from '../dialogs/context.js';
import { DIALOG_LABELS, resolveLabels, type DialogLabels } from '../dialogs/labels.js';

/** The words that a wizard shows. */
export interface WizardLabels extends Pick<
  DialogLabels,
  'cancel' | 'error' | 'networkError' | 'loading'
> {
  /** @default 'Back' */
  back: ReactNode;
  /** @default 'Next' */
  next: ReactNode;
  /** @default 'Retry' */
  retry: ReactNode;
  /** Shown while the outcome of a commit is unknown. @default 'Your request may have gone through, …' */
  uncertain: ReactNode;
  /** Shown when a request that may have succeeded cannot be repeated under its key. @default 'An earlier request may have …' */
  earlierRequest: ReactNode;
  /** @default 'Your saved progress could not be loaded.' */
  readFailed: ReactNode;
  /** @default 'Continue without saving' */
  continueWithoutSaving: ReactNode;
  /** @default 'Your progress is not saved.' */
  saveFailed: ReactNode;
  /** Shown when `pause` could not save. @default 'Press again to leave without saving.' */
  leaveUnsaved: ReactNode;
  /** @default 'This form was finished or closed in another tab, so it is no longer saved here.' */
  savingStopped: ReactNode;
  /** @default 'This form was updated with your changes from another tab.' */
  otherTab: ReactNode;
  /** The accessible name of a wizard without a title. @default 'Steps' */
  wizard: string;
  /** The accessible name of a wizard's outline, and of a progress bar. @default 'Progress' */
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

const WIZARD_LABELS: Omit<WizardLabels, keyof typeof DIALOG_LABELS> = {
  back: 'Back',
  next: 'Next',
  retry: 'Retry',
  uncertain: 'Your request may have gone through, but no confirmation has arrived.',
  earlierRequest: 'An earlier request may have gone through. Check before you send another.',
  readFailed: 'Your saved progress could not be loaded.',
  continueWithoutSaving: 'Continue without saving',
  saveFailed: 'Your progress is not saved.',
  leaveUnsaved: 'Press again to leave without saving.',
  savingStopped: 'This form was finished or closed in another tab, so it is no longer saved here.',
  otherTab: 'This form was updated with your changes from another tab.',
  wizard: 'Steps',
  done: 'done',
  skipped: 'skipped',
  newStep: undefined,
};

/** The wizard's own labels, or else the provider's, or else the defaults. */
export function useWizardLabels(labels: Partial<Labels> | undefined): WizardLabels {
  const { confirm, ok, close, requireText, ...shared } = DIALOG_LABELS;
  return resolveLabels([...useConfigs(), { labels }], { ...shared, ...WIZARD_LABELS });
}
