import { usageError } from '../../core/usage.js';
import { checkCallbacks } from '../../dialogs/checks.js';
import type { WizardOptions } from '../options.js';
import { checkPersist } from '../saved/check-persist.js';

/** Throws for a programmer's mistake in a wizard's flow or options. */
export function checkWizard(flow: unknown, options: WizardOptions): void {
  if (process.env.NODE_ENV !== 'production') {
    if (typeof flow !== 'function') {
      throw usageError('the flow is not a function. Pass signUp, not signUp().');
    }
    checkCallbacks(options, 'beforeDismiss', 'onStepChange', 'onEvent', 'formatError');
  }
  checkPersist(options.persist);
}
