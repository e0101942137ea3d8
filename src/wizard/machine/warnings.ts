// The state machine's development warnings. Every call into this file is behind a NODE_ENV check.
import { isIgnored, matches } from '../../core/snapshot.js';
import { isStepError } from '../step-error.js';
import type { Effect, FailedEvent } from './events.js';
import type { Journal } from './journal.js';
import type { Operation, TaskOperation } from './operations.js';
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

/** The warning for a `StepError` whose id is neither that of `operation` nor that of a step before it. */
export function warnOfUnknownStep(operation: Operation, error: unknown): Effect[] {
  if (!isStepError(error)) return [];
  const ids = new Set(operation.visited.list.map(({ id }) => id));
  if (ids.has(error.stepId)) return [];
  const message = `the StepError of '${operation.id}' names the step '${error.stepId}', which is not on the path. Pass the id of a step that was asked: ${[...ids].join(', ') || 'there is none yet'}.`;
  return [{ type: 'warn', message }];
}

/** The warnings for saved progress that is about to resume. */
export function warnOfResume({ input }: WizardState, { commits, agreedInput }: Journal): Effect[] {
  const hasCommit = [...commits.values()].some(({ status }) => status !== 'refused');
  // An input that is `undefined` may still be loading, and only a fingerprint was really stored.
  const isComparable = typeof agreedInput === 'string' && !input.every(isIgnored);
  if (!hasCommit || !isComparable || matches(agreedInput, input)) return [];
  const message =
    "saved progress with a commit has resumed under another input, so it may belong to another order. Put the order's id into persist.key.";
  return [{ type: 'warn', message }];
}
