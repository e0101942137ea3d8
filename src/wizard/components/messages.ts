// What a wizard tells its user besides the step.
import type { ReactNode } from 'react';
import type { Engine } from '../engine/engine.js';
import type { WizardLabels } from '../labels.js';
import { hasSaveFailed } from '../machine/saving.js';
import { isFinal, type WizardState } from '../machine/state.js';
import type { WizardFailure } from '../options.js';

/** The failure that waits for Retry, if there is one. */
export function failureOf(
  { phase }: WizardState,
  labels: WizardLabels,
  dispatch: Engine['dispatch'],
): WizardFailure | undefined {
  const retry = (): void => dispatch({ type: 'retried', now: Date.now() });
  if (phase.name === 'restoring' && phase.failure) {
    const continueWithoutSaving = (): void => dispatch({ type: 'continuedWithoutSaving' });
    return { error: phase.failure.error, message: labels.readFailed, retry, continueWithoutSaving };
  }
  if (phase.name !== 'failed') return undefined;
  // A message that could not be stored is empty.
  return {
    error: phase.error,
    message: phase.message === '' ? labels.error : phase.message,
    retry,
  };
}

/** The notices about requests and saving that apply now. */
export function noticesOf(state: WizardState, labels: WizardLabels): ReactNode[] {
  const { journal, phase, saving } = state;
  if (isFinal(state)) return [];
  // The first try of a commit is only running, and is not in doubt yet.
  const runningKey = phase.name === 'writing' && !phase.wasSent ? phase.operation.key : undefined;
  const isUncertain = [...journal.commits].some(
    ([key, { status }]) => status === 'sent' && key !== runningKey,
  );
  return [
    isUncertain && labels.uncertain,
    journal.hasEarlierRequest && labels.earlierRequest,
    saving.status === 'behind' && labels.otherTab,
    hasSaveFailed(state) &&
      (saving.status === 'stopped' ? labels.savingStopped : labels.saveFailed),
    saving.pause === 'refused' && labels.leaveUnsaved,
  ].filter(Boolean);
}
