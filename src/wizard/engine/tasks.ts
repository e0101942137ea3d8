// Loads and commits.
import { isDismissed, rejection } from '../../core/outcome.js';
import { warn } from '../../core/usage.js';
import { isRedirect, messageOf } from '../../dialogs/action-errors.js';
import { survivesJson } from '../saved/json.js';
import { isStepError } from '../step-error.js';
import type { CommitContext } from '../types.js';
import { catchUp, finish, reopen, update, type Journey } from './journey.js';
import { lastPassed, stopsShort } from './jump.js';
import { refuseWanted } from './navigation.js';
import { record } from './progress.js';
import type { TaskOperation } from './run.js';
import { isFinal, mayReturnTo, type Failure } from './state.js';
import { findStep } from './trail.js';

const NOT_ASKED_FOR: Failure = { error: undefined, isQuiet: true };

/** Starts a load or a commit that has no recorded result, unless the user has to ask for it. */
export function reachTask(journey: Journey, task: TaskOperation): void {
  const { progress } = journey;
  const message = progress.path[task.position]?.failure;
  if (task.kind === 'load') {
    // A reload may try it again, but the press that led here has been answered with a failure.
    const lastStep = progress.path[task.run.trail.steps.at(-1)?.position ?? -1];
    if (lastStep && message !== undefined) lastStep.passed = true;
  } else {
    if (stopsShort(journey, task.run)) return;
    if (message !== undefined)
      return showFailure(journey, task, {
        error: new Error(message),
        message: journey.describeError(new Error(message)),
      });
    // The step before is behind another commit and cannot show, so Retry has to do for its Next.
    if (lastPassed(progress, task.run)) return showFailure(journey, task, NOT_ASKED_FOR);
  }
  attempt(journey, task);
}

/** Tries the failed load or commit again. */
export function retry(journey: Journey): void {
  const task = journey.run?.waitingFor;
  if (!task || task.kind === 'step' || !journey.state.get().failure) return;
  const passed = lastPassed(journey.progress, task.run);
  if (passed && task.kind === 'commit') delete journey.progress.path[passed.position]?.passed;
  journey.isUsersMove = true;
  update(journey, { hasMoved: true });
  attempt(journey, task);
}

async function attempt(journey: Journey, task: TaskOperation): Promise<void> {
  const { progress, slot } = journey;
  const { run, key, position } = task;
  const isWriting = task.kind === 'commit';
  update(journey, {
    trail: run.trail,
    fixed: progress.fixed,
    error: undefined,
    failure: undefined,
    isBusy: true,
    isWriting,
  });

  try {
    const context = { signal: run.flow.signal } as CommitContext;
    if (isWriting) {
      beginWrite(journey, task);
      context.idempotencyKey = run.keyAt(position);
      // The key must survive a reload that comes before the reply.
      const saving = slot?.write(progress);
      if (saving) await saving;
      if (run.isOver) return;
    }
    const value = await journey.host.runInside(() => task.task(context));
    if (process.env.NODE_ENV !== 'production' && slot && isWriting && !survivesJson(value)) {
      warn(`the result of commit '${task.id}' will differ after a reload. Return plain JSON.`);
    }
    journey.isPutOffDue ||= isWriting;
    if (!run.isOver) return finish(journey, task, { value });
    if (!isWriting) return;
    // The wizard has gone, but the write did happen, and a resumed wizard has to know.
    record(progress, position, { key, value });
    slot?.amend(progress);
  } catch (error) {
    if (!run.isOver) recover(journey, task, error);
  }
}

function beginWrite(journey: Journey, { key, position }: TaskOperation): void {
  journey.progress.path[position] = { key, missing: true };
  journey.progress.target = journey.submitted = undefined;
  journey.isPutOffDue &&= isFinal(journey.state.get());
  refuseWanted(journey);
}

/** Takes the user to where they can do something about `error`. */
function recover(journey: Journey, task: TaskOperation, error: unknown): void {
  const { progress } = journey;
  const { trail } = task.run;
  const lastStep = trail.steps.at(-1);
  journey.submitted = undefined;

  if (isStepError(error)) {
    const faulted = findStep(trail, error.stepId, trail.steps.length);
    if (mayReturnTo(progress, faulted)) {
      journey.problem = { key: faulted.key, error };
      progress.answered.delete(faulted.key);
      return reopen(journey, faulted, task.key);
    }
  }

  const isDeclined = isDismissed(error);
  if (isDeclined && mayReturnTo(progress, lastStep)) return reopen(journey, lastStep);
  if (isDeclined && !lastStep && !progress.commits.size) return journey.end(rejection(error));

  const isQuiet = isDeclined || isRedirect(error);
  const failure = isQuiet ? NOT_ASKED_FOR : { error, message: journey.describeError(error) };
  if (!isQuiet) journey.reportError(error);
  progress.path[task.position] = {
    key: task.key,
    missing: true,
    failure: messageOf(failure.error),
  };
  journey.slot?.write(progress);
  if (isRedirect(error)) journey.end(rejection(error));
  else showFailure(journey, task, failure);
}

function showFailure(journey: Journey, { run }: TaskOperation, failure: Failure): void {
  catchUp(journey);
  if (run.isOver) return;
  const { fixed } = journey.progress;
  update(journey, { trail: run.trail, fixed, failure, isBusy: false, isWriting: false });
  refuseWanted(journey);
}
