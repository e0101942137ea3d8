// What happens when the flow reaches a load, a commit or a redirect, and when one succeeds.
import { isSameSnapshot, snapshotOf } from '../../core/snapshot.js';
import { checkAgreement, markSent, needsPress } from './commits.js';
import { after, save, transitionTo, type Transition } from './events.js';
import { withoutAnswer, type Intent } from './intent.js';
import {
  withCommitted,
  withDoneCommit,
  withPassed,
  withTarget,
  withVisit,
  type Journal,
} from './journal.js';
import { proceed, refuseStepId, reportTask, waitForUser, withDismissalsDue } from './moves.js';
import { stepBefore, type Operation, type TaskOperation } from './operations.js';
import { isEditable, isFinal, type Failure, type Phase, type WizardState } from './state.js';

/** Starts a task that has no recorded result, unless the user has to ask for it first. */
export function reachTask(state: WizardState, task: TaskOperation, now: number): Transition {
  const { failure, isNetworkFailure } = state.journal.path[task.position] ?? {};
  if (task.kind === 'load')
    return startLoad(failure === undefined ? state : withoutAgreement(state, task), task);

  const instead = checkAgreement(state, task);
  if (instead) return instead;
  if (failure !== undefined) {
    const label = isNetworkFailure ? 'networkError' : 'error';
    const error = new Error(failure);
    return showFailure(state, task, failure ? { error, message: failure } : { error, label });
  }
  return needsPress(state, task, now)
    ? showFailure(state, task, { error: undefined })
    : startWrite(state, task, now);
}

/**
 * A failed load runs again after a reload. The press that led to it was answered with a failure, so
 * that press no longer allows a commit. After a redirect, coming back is what allows it.
 */
function withoutAgreement(state: WizardState, load: TaskOperation): WizardState {
  const { journal } = state;
  const step = stepBefore(load);
  const between = journal.path.slice(step?.position, load.position);
  const isAfterRedirect = between.some(({ key }) => key.startsWith('redirect:'));
  return isAfterRedirect ? state : { ...state, journal: withPassed(journal, step, true) };
}

/** The user has pressed Retry. */
export function retry(state: WizardState, now: number): Transition {
  if (state.phase.name !== 'failed') return transitionTo(state);
  const task = state.phase.operation;
  const step = stepBefore(task);
  let journal = withVisit(state.journal, task.position, { key: task.key, missing: true });
  // A step behind a commit cannot show again, so Retry takes the place of its button.
  if (task.kind !== 'load' && !isEditable(journal, step))
    journal = withPassed(journal, step, false);
  const intent: Intent = { ...state.intent, cause: 'next', by: 'user' };
  return reachTask(
    { ...state, journal, intent, screen: { ...state.screen, hasMoved: true } },
    task,
    now,
  );
}

function withTaskOnScreen(
  state: WizardState,
  phase: Phase & { operation: TaskOperation },
): WizardState {
  const { screen, journal } = state;
  const { operation } = phase;
  const answerSource = screen.step ? screen.answerSource : { operation, journal };
  return { ...state, phase, screen: { ...screen, answerSource, visited: operation.visited } };
}

function startLoad(state: WizardState, operation: TaskOperation): Transition {
  const next = withTaskOnScreen(state, { name: 'loading', operation });
  return transitionTo(next, reportTask('start', operation), { type: 'perform', operation });
}

function startWrite(state: WizardState, operation: TaskOperation, now: number): Transition {
  const { key, position } = operation;
  const wasSent = state.journal.commits.get(key)?.status === 'sent';
  const begun = withVisit(withTarget(state.journal, undefined), position, {
    key,
    missing: true,
  });
  // A redirect is recorded as done before the page is left, so that it never leaves twice.
  const { journal, idempotencyKey } =
    operation.kind === 'commit'
      ? markSent(begun, operation, now)
      : { journal: withCommitted(begun, operation), idempotencyKey: undefined };
  const writing = withTaskOnScreen({ ...state, journal }, { name: 'writing', operation, wasSent });
  const next = withDismissalsDue(refuseStepId(writing), state.dismissals.isDue && isFinal(state));
  return transitionTo(next, reportTask('start', operation), {
    type: 'perform',
    operation,
    idempotencyKey,
  });
}

/** The running task has succeeded. For a redirect, that means that the user has come back. */
export function completeTask(state: WizardState, task: TaskOperation, value: unknown): Transition {
  const success = reportTask('success', task);
  if (task.kind === 'load') {
    return after(
      [success, save('soon')],
      proceed({ ...state, journal: withLoaded(state.journal, task, value) }, value),
    );
  }
  // An edit during the write has marked the step before, which is now beyond editing.
  const settled = withPassed(state.journal, stepBefore(task), false);
  const journal =
    task.kind === 'commit'
      ? { ...withDoneCommit(settled, task, value), hasEarlierRequest: false }
      : settled;
  const intent = withoutAnswer(state.intent);
  return after(
    [save('now'), success],
    proceed(withDismissalsDue({ ...state, journal, intent }, true), value),
  );
}

/** A commit has succeeded after its wizard has ended. A wizard that resumes has to know of the write. */
export function recordLateSuccess(
  state: WizardState,
  commit: Operation,
  value: unknown,
): Transition {
  return transitionTo(
    { ...state, journal: withDoneCommit(state.journal, commit, value) },
    save('now'),
  );
}

function withLoaded(journal: Journal, { key, position }: TaskOperation, value: unknown): Journal {
  const earlier = journal.path[position];
  // The steps after this load were answered with its earlier result.
  const hasChanged =
    position < journal.path.length - 1 &&
    (earlier?.missing || !isSameSnapshot(snapshotOf(earlier?.value), snapshotOf(value)));
  return withVisit(hasChanged ? { ...journal, agreedInput: undefined } : journal, position, {
    key,
    value,
  });
}

/** Shows `problem` with Retry. */
export function showFailure(
  state: WizardState,
  operation: TaskOperation,
  problem: Failure,
): Transition {
  return waitForUser(
    refuseStepId(withTaskOnScreen(state, { name: 'failed', operation, ...problem })),
  );
}
