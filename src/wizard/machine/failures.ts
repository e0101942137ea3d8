// What happens when a load, a commit or a redirect fails.
import { isDismissed, rejection } from '../../core/outcome.js';
import { isRedirect, type Problem } from '../../dialogs/action-errors.js';
import { isStepError } from '../step-error.js';
import { markFailed } from './commits.js';
import { after, save, type FailedEvent, type Transition } from './events.js';
import { withoutAnswer } from './intent.js';
import {
  hasRequest,
  withOnlyDrafts,
  withoutRedirectsFrom,
  withoutSubmission,
  withVisit,
  type Journal,
} from './journal.js';
import { finish, reopen, reportTask } from './moves.js';
import { stepBefore, type Operation, type TaskOperation } from './operations.js';
import { isEditable, isRepeating, type WizardState } from './state.js';
import { showFailure } from './tasks.js';
import { findStep } from './visited-steps.js';
import { warnOfFailure } from './warnings.js';

/** The running task has failed. This takes the user to where they can do something about it. */
export function failTask(before: WizardState, task: TaskOperation, event: FailedEvent): Transition {
  const { problem } = event;
  const { error } = problem;
  const state = { ...before, journal: withFailure(before, task, event) };
  const failure = [reportTask('failure', task)];
  if (process.env.NODE_ENV !== 'production') failure.unshift(...warnOfFailure(before, task, event));
  const restarted = restartAfterRedirect(before, task, event);
  if (restarted)
    return after(
      [save('now'), ...failure],
      finish({ ...state, journal: restarted }, rejection(error)),
    );
  // A load that fails again after a reload changes nothing that another tab has to know.
  const hasFailedBefore = before.journal.path[task.position]?.failure !== undefined;
  const saving = save(hasFailedBefore ? 'soon' : 'now');
  const atStepError = showStepError(state, task, problem);
  if (atStepError) return after([saving, ...failure], atStepError);

  const step = stepBefore(task);
  if (isDismissed(error)) {
    if (isEditable(state.journal, step))
      return after([saving, ...failure], reopen(state, step, 'back'));
    if (!step && !hasRequest(state.journal)) return after(failure, finish(state, rejection(error)));
  }
  const shown: Problem = isDismissed(error) || isRedirect(error) ? { error: undefined } : problem;
  const message = typeof shown.message === 'string' ? shown.message : '';
  const next = {
    ...state,
    journal: withVisit(state.journal, task.position, {
      key: task.key,
      missing: true,
      failure: message,
      isNetworkFailure: shown.label === 'networkError' || undefined,
    }),
  };
  const delaysNotice = event.verdict === 'unrecognised' && !before.journal.hasEarlierRequest;
  return after(
    [saving, ...failure],
    isRedirect(error)
      ? finish(next, rejection(error))
      : showFailure(next, task, { ...shown, delaysNotice }),
  );
}

function withFailure(state: WizardState, task: TaskOperation, event: FailedEvent): Journal {
  const { journal } = state;
  if (task.kind === 'redirect') return withoutRedirectsFrom(journal, task.position);
  return task.kind === 'commit' ? markFailed(journal, task, event, isRepeating(state)) : journal;
}

/**
 * Next's `redirect()` may mean success or "sign in first". If no request is at stake, the next visit
 * starts at the first step with the drafts. This returns the journal for that visit.
 */
function restartAfterRedirect(
  state: WizardState,
  task: TaskOperation,
  event: FailedEvent,
): Journal | undefined {
  if (task.kind !== 'commit' || !isRedirect(event.problem.error)) return undefined;
  if (task.options.strict || event.hasReadKey || isRepeating(state)) return undefined;
  const commits = new Map([...state.journal.commits].filter(([key]) => key !== task.key));
  const journal = { ...state.journal, commits, reached: undefined };
  return journal.committedLength || hasRequest(journal) ? undefined : withOnlyDrafts(journal);
}

/** Shows the step that a `StepError` names, which may lie behind a redirect but not behind a commit. */
export function showStepError(
  state: WizardState,
  from: Operation,
  problem: Problem,
): Transition | undefined {
  const step = isStepError(problem.error)
    ? findStep(from.visited, problem.error.stepId, from.index)
    : undefined;
  const journal = step && withoutRedirectsFrom(state.journal, step.position);
  if (!journal || !isEditable(journal, step)) return undefined;
  const screen = { ...state.screen, problem: { ...problem, key: step.key } };
  const intent = withoutAnswer(state.intent);
  return reopen(
    { ...state, screen, intent, journal: withoutSubmission(journal, step) },
    step,
    'error',
    from.key,
  );
}
