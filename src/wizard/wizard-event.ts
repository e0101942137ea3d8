import type { DismissReason, Outcome } from '../core/outcome.js';

/**
 * Why a step shows. `'error'` is a `StepError`, `'edit'` is `step.edit`, and `'change'` means that
 * `input` or a refreshed load has changed.
 */
export type StepCause = 'start' | 'resume' | 'next' | 'back' | 'edit' | 'error' | 'url' | 'change';

/** What `onEvent` is told. No event holds an answer or an error. */
export type WizardEvent =
  /** A step has shown. */
  | { type: 'step'; id: string; previousId: string | undefined; cause: StepCause }
  /** The user has submitted a step: its answer was accepted, or its validation refused it. */
  | { type: 'answer' | 'invalid'; id: string }
  /** A load or a write has started, succeeded or failed. */
  | {
      type: 'start' | 'success' | 'failure';
      id: string;
      kind: 'load' | 'commit' | 'submit' | 'redirect';
    }
  /** The wizard goes on from saved progress. */
  | { type: 'resume' }
  | { type: 'end'; status: Outcome<unknown>['status']; reason?: DismissReason };
