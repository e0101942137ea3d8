import { dismissal, isDismissed, rejection } from '../../core/outcome.js';
import { isSameSnapshot, type Snapshot } from '../../core/snapshot.js';
import { isRedirect, type Problem } from '../../dialogs/action-errors.js';
import {
  after,
  report,
  save,
  transitionTo,
  type Effect,
  type FailedEvent,
  type MachineEvent,
  type Transition,
} from './events.js';
import { failTask, showStepError } from './failures.js';
import { beginMove } from './intent.js';
import {
  arriveAt,
  hasDoneCommit,
  withOnlyDrafts,
  withPassed,
  type Journal,
  type Visit,
} from './journal.js';
import { finish, reopenUnsubmittedStep, replay, reportTask } from './moves.js';
import { goAhead, goBack, goTo } from './navigation.js';
import { stepBefore, type Operation, type Position } from './operations.js';
import { leavePrerendered, withRestored } from './prerender.js';
import {
  acknowledgeTakeover,
  continueWithoutSaving,
  endPause,
  endSave,
  failRead,
  pause,
  readAgain,
  takeOver,
} from './saving.js';
import { isBusy, isFinal, type WizardState } from './state.js';
import { accept, acceptResult, edit, reachStep, refuse, submit } from './steps.js';
import { completeTask, reachTask, recordLateSuccess, retry } from './tasks.js';
import { warnOfResume, warnOfUnknownStep } from './warnings.js';

/**
 * The wizard's state machine. It is a pure function: the engine keeps the state, and runs the
 * effects. docs/CONTRIBUTING.md has a table of its phases.
 */
export function transition(state: WizardState, event: MachineEvent): Transition {
  if (event.type === 'succeededLate') return recordLateSuccess(state, event.commit, event.value);
  if (state.phase.name === 'finished') return transitionTo(state);
  switch (event.type) {
    case 'restored':
      return start(state, event.journal, event.isResumed);
    case 'readFailed':
      return failRead(state, event.problem);
    case 'saveEnded':
      return endSave(state, event.result);
    case 'pauseSaveEnded':
      return endPause(state, event.isSaved);
    case 'otherTabSaved':
      return takeOver(state, event.journal);
    case 'reached':
      return reach(state, event.operation, event.now);
    case 'returned':
      return complete(state, event.value, event.at);
    case 'threw':
      return recoverFromThrow(state, event.error, event.isReplayOnly);
    case 'validated':
      return accept(state, event.value);
    case 'progressed':
      return showProgress(state, event.progress);
    case 'succeeded':
      return succeed(state, event.value);
    case 'failed':
      return after(findMistakes(state, event), fail(state, event));
    case 'redirectStalled':
      return unlockRedirect(state);
    case 'edited':
      return edit(state, event.draft, event.form);
    case 'submitted':
      return submit(acknowledgeTakeover(state), event.draft, event.form);
    case 'wentBack':
      return goBack(acknowledgeTakeover(state), event.step, event.by);
    case 'wentAhead':
      return goAhead(state, event.stepId);
    case 'retried':
      return retry(acknowledgeTakeover(state), event.now);
    case 'readRetried':
      return readAgain(state, event.hasOtherWayOn);
    case 'paused':
      return pause(state);
    case 'continuedWithoutSaving':
      return continueWithoutSaving(state);
    case 'left':
      // Dismissing a final step continues the flow.
      return isFinal(state) ? submit(state, undefined) : finish(state, dismissal(event.reason));
    case 'inputChanged':
      return changeInput(state, event.input);
    case 'urlChanged':
      return goTo(state, event.stepId);
    case 'interrupted':
      return interruptWizard(state, event.dismiss, event.mustWait);
    case 'ended':
      return finish(state, event.outcome);
  }
}

function start(state: WizardState, journal: Journal, isResumed: boolean): Transition {
  const intent = beginMove(isResumed ? 'resume' : 'start', 'app', state.intent.stepId);
  const effects = isResumed ? [report({ type: 'resume' })] : [];
  if (process.env.NODE_ENV !== 'production') effects.unshift(...warnOfResume(state, journal));
  const restored = withRestored(state, journal);
  const started = after(effects, replay({ ...restored, intent }));
  const hasEarlyDraft = restored.journal !== journal;
  return hasEarlyDraft ? transitionTo(started.state, ...started.effects, save('typing')) : started;
}

/** The flow has reached an operation. If its result is recorded, the flow goes straight on. */
function reach(before: WizardState, operation: Operation, now: number): Transition {
  const journal = arriveAt(before.journal, operation);
  const state = journal === before.journal ? before : { ...before, journal };
  const { missing, value, isRestored } = journal.path[operation.position] as Visit;
  const needsRefresh =
    operation.kind === 'load' &&
    operation.options.refresh &&
    isRestored &&
    operation.position >= journal.committedLength;
  if (!missing && !needsRefresh) return transitionTo(state, { type: 'proceed', value });
  const waiting = leavePrerendered(state, operation);
  return operation.kind === 'step'
    ? reachStep(waiting, operation)
    : reachTask(waiting, operation, now);
}

function complete(state: WizardState, value: unknown, at: Position): Transition {
  // A new input may have removed the step that the user was at.
  const hasEndedEarlier =
    state.journal.path.length > at.position && state.intent.cause === 'change';
  const journal = hasEndedEarlier ? withPassed(state.journal, stepBefore(at), true) : state.journal;
  return (
    reopenUnsubmittedStep({ ...state, journal }, at) ?? finish(state, { status: 'resolved', value })
  );
}

function recoverFromThrow(state: WizardState, error: unknown, isReplayOnly: boolean): Transition {
  const { journal, intent } = state;
  const outcome = rejection(error);
  // Stored answers of an older shape would otherwise break the wizard on every visit.
  const areAnswersStale =
    intent.cause === 'resume' &&
    isReplayOnly &&
    !hasDoneCommit(journal) &&
    !journal.committedLength;
  if (!areAnswersStale || outcome.status !== 'rejected') return finish(state, outcome);
  return replay({
    ...state,
    journal: withOnlyDrafts(journal),
    intent: { ...intent, cause: 'start' },
  });
}

function showProgress(state: WizardState, progress: number): Transition {
  const { phase } = state;
  const isRunning = phase.name === 'loading' || phase.name === 'writing';
  return transitionTo(isRunning ? { ...state, phase: { ...phase, progress } } : state);
}

function succeed(state: WizardState, value: unknown): Transition {
  const { phase } = state;
  if (phase.name !== 'loading' && phase.name !== 'writing') return transitionTo(state);
  const { operation } = phase;
  if (operation.kind !== 'step') return completeTask(state, operation, value);
  return acceptResult(state, operation, 'value' in phase ? phase.value : undefined, value);
}

function findMistakes({ phase }: WizardState, { problem }: FailedEvent): Effect[] {
  const isRunning = phase.name === 'loading' || phase.name === 'writing';
  return process.env.NODE_ENV !== 'production' && isRunning
    ? warnOfUnknownStep(phase.operation, problem.error)
    : [];
}

function fail(state: WizardState, event: FailedEvent): Transition {
  const { phase } = state;
  if (!('operation' in phase)) return transitionTo(state);
  const { operation } = phase;
  if (operation.kind !== 'step') return failTask(state, operation, event);

  const problem: Problem = event.problem;
  // The user has said no to a dialog that the step's code opened, which is not an error.
  const shown = isDismissed(problem.error) ? undefined : problem;
  if (phase.name === 'validating') {
    if (phase.isJump) return refuse(state, operation, undefined);
    return after([report({ type: 'invalid', id: operation.id })], refuse(state, operation, shown));
  }
  const failure = [reportTask('failure', operation)];
  if (isRedirect(problem.error)) return after(failure, finish(state, rejection(problem.error)));
  return after(
    failure,
    showStepError(state, operation, problem) ?? refuse(state, operation, shown),
  );
}

/** The page has not been left, perhaps because the user chose to stay. They may cancel again. */
function unlockRedirect(state: WizardState): Transition {
  const { phase } = state;
  if (phase.name !== 'writing' || phase.operation.kind !== 'redirect') return transitionTo(state);
  return transitionTo({ ...state, phase: { name: 'loading', operation: phase.operation } });
}

/** A step that waits for the user gets its new props at once. A commit checks them for itself. */
function changeInput(before: WizardState, input: Snapshot): Transition {
  if (isSameSnapshot(before.input, input)) return transitionTo(before);
  const state = { ...before, input };
  const isAsking = !isBusy(state) && ['asking', 'replaying'].includes(state.phase.name);
  return isAsking && !isFinal(state) ? replay(state, 'input') : transitionTo(state);
}

/** The app wants to dismiss the wizard, which has to wait during a write and on the success screen. */
function interruptWizard(state: WizardState, dismiss: () => void, mustWait: boolean): Transition {
  if (!mustWait && !isFinal(state))
    return transitionTo(state, { type: 'dismiss', callbacks: [dismiss] });
  const dismissals = { ...state.dismissals, callbacks: [...state.dismissals.callbacks, dismiss] };
  return isFinal(state)
    ? submit({ ...state, dismissals }, undefined)
    : transitionTo({ ...state, dismissals });
}
