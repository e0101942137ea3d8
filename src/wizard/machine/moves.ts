// The transitions that steps, tasks and navigation share.
import { isDismissedByUser, type Outcome } from '../../core/outcome.js';
import type { StepCause } from '../wizard-event.js';
import { after, report, save, transitionTo, type Effect, type Transition } from './events.js';
import { afterReopening } from './intent.js';
import { rewind, withTarget } from './journal.js';
import { stepBefore, type Operation, type Position, type StepOperation } from './operations.js';
import { isEditable, isWriting, type Phase, type WizardState } from './state.js';

/** Abandons the present run, and runs the flow again from the top. */
export function replay(state: WizardState, reason?: 'input'): Transition {
  const phase: Phase = { name: 'replaying', after: isWriting(state) ? 'write' : reason };
  return transitionTo({ ...state, phase, run: { input: state.input } }, { type: 'replay' });
}

/** Whether `input` has changed since the present run began. */
export function isOutOfDate({ run, input }: WizardState): boolean {
  return run.input !== input;
}

/** Lets the flow go on with the result of the operation that it waits for. */
export function proceed(state: WizardState, value: unknown): Transition {
  const phase: Phase = { name: 'replaying', after: isWriting(state) ? 'write' : undefined };
  return transitionTo({ ...state, phase }, { type: 'proceed', value });
}

/** Shows `step` again, with what was entered there. Its Next jumps to `target`, if there is one. */
export function reopen(
  state: WizardState,
  step: StepOperation,
  cause: StepCause,
  target?: string,
): Transition {
  const journal = rewind(withTarget(state.journal, target), step);
  const intent = { ...afterReopening(state.intent), cause };
  return after([save('soon')], replay({ ...state, journal, intent }));
}

/**
 * Only the user may bring about a commit, the success screen or the end of the flow. If they have
 * not pressed the button of the step before `position`, this shows that step.
 */
export function reopenUnsubmittedStep(
  state: WizardState,
  position: Position,
): Transition | undefined {
  const step = stepBefore(position);
  if (!isEditable(state.journal, step) || !state.journal.path[step.position]?.passed)
    return undefined;
  return reopenInstead(state, step, state.intent.cause);
}

/** Shows `step` in place of the step that the wizard was heading for. */
export function reopenInstead(
  state: WizardState,
  step: StepOperation,
  cause: StepCause,
): Transition {
  const stepId = state.intent.stepId === undefined ? undefined : step.id;
  return reopen({ ...state, intent: { ...state.intent, stepId } }, step, cause);
}

/** Gives up on the step that the URL asks for, and tells the app which step is on screen instead. */
export function refuseStepId(state: WizardState): WizardState {
  const { intent, screen } = state;
  if (intent.stepId === undefined) return state;
  const { step } = screen;
  const arrival = step ? { id: step.id, index: step.index, replace: true } : screen.arrival;
  return { ...state, intent: { ...intent, stepId: undefined }, screen: { ...screen, arrival } };
}

/** The wizard is about to wait for the user, so pending dismissals that are due run now. */
export function waitForUser(state: WizardState, ...effects: Effect[]): Transition {
  const { callbacks, isDue } = state.dismissals;
  if (!isDue) return transitionTo(state, ...effects);
  const dismissals = { callbacks: [], isDue: false };
  return transitionTo({ ...state, dismissals }, { type: 'dismiss', callbacks }, ...effects);
}

/** Sets whether pending dismissals may run when the wizard next waits for the user. */
export function withDismissalsDue(state: WizardState, isDue: boolean): WizardState {
  return { ...state, dismissals: { ...state.dismissals, isDue } };
}

/** Ends the wizard. Saved progress is erased if the flow has returned or the user has left. */
export function finish(state: WizardState, outcome: Outcome<unknown>): Transition {
  const isCancelled = isDismissedByUser(outcome);
  const isOver = outcome.status === 'resolved' || isCancelled;
  const reason = outcome.status === 'dismissed' ? { reason: outcome.reason } : {};
  return transitionTo(
    { ...state, phase: { name: 'finished', outcome } },
    ...(isOver ? [{ type: 'erase', isCancelled } as const] : []),
    report({ type: 'end', status: outcome.status, ...reason }),
    { type: 'end', outcome },
  );
}

/** The event for the start, the success or the failure of a task or of a step's `submit`. */
export function reportTask(type: 'start' | 'success' | 'failure', { id, kind }: Operation): Effect {
  return report({ type, id, kind: kind === 'step' ? 'submit' : kind });
}
