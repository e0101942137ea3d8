// The state machine's development warnings. Every call into this file is behind a NODE_ENV check.
import type { Effect, FailedEvent } from './events.js';
import type { TaskOperation } from './operations.js';
import { isRepeating, type WizardState } from './state.js';

/** The warnings for a task that has failed. `state` is from before the failure. */
export function warnOfFailure(
  state: WizardState,
  task: TaskOperation,
  { verdict }: FailedEvent,
): Effect[] {
  // A repeated request keeps its key in any case.
  if (verdict !== 'unrecognised' || isRepeating(state)) return [];
  const message = `the error of commit '${task.id}' does not say whether the server has acted, so an edit gives a new key. Pass { strict: true }, and throw a StepError for a definite refusal.`;
  return [{ type: 'warn', message }];
}
