import { getMessage } from '../../dialogs/action-errors.js';
import type { Engine } from '../engine/engine.js';
import type { WizardLabels } from '../labels.js';
import type { View } from '../machine/view.js';
import type { WizardFailure } from '../options.js';

/** The failure that waits for Retry, if there is one. */
export function failureOf(
  { failed: phase }: View,
  labels: WizardLabels,
  dispatch: Engine['dispatch'],
): WizardFailure | undefined {
  if (phase?.name === 'restoring' && phase.failure) {
    // A frame that never reads `continueWithoutSaving` has no button for it.
    let hasOtherWayOn = false;
    return {
      error: phase.failure.error,
      message: labels.readFailed,
      retry: () => dispatch({ type: 'readRetried', hasOtherWayOn }),
      get continueWithoutSaving() {
        hasOtherWayOn = true;
        return () => dispatch({ type: 'continuedWithoutSaving' });
      },
    };
  }
  if (phase?.name !== 'failed') return undefined;
  return {
    error: phase.error,
    message: getMessage(phase, labels),
    retry: () => dispatch({ type: 'retried', now: Date.now() }),
  };
}
