// The rules that keep a commit from happening twice, or with something that the user did not see.
import { isDismissed } from '../../core/outcome.js';
import { matches, snapshotOf, type Snapshot } from '../../core/snapshot.js';
import { isStepError } from '../step-error.js';
import type { FailedEvent, Transition } from './events.js';
import { keyOfAnswers, keyOfAttempt } from './idempotency-key.js';
import {
  answersBefore,
  hasSameProps,
  withCommit,
  withEarlierRequest,
  type Journal,
} from './journal.js';
import { isOutOfDate, reopenInstead, reopenUnsubmittedStep, replay } from './moves.js';
import { stepBefore, type CommitOperation, type TaskOperation } from './operations.js';
import { isEditable, type WizardState } from './state.js';

/** Servers forget idempotency keys, Stripe's after a day. An older request is not repeated unasked. */
export const KEY_LIFETIME_MS = 24 * 60 * 60 * 1000;

/**
 * The check before every commit and redirect, also on Retry and on a resume. It returns what to do
 * instead, if the step before does not show what the user agreed to.
 */
export function checkAgreement(
  state: WizardState,
  operation: TaskOperation,
): Transition | undefined {
  const { journal, input } = state;
  const step = stepBefore(operation);
  if (!isEditable(journal, step)) return undefined;
  const stopped = reopenUnsubmittedStep(state, operation);
  if (stopped) return stopped;
  // Only a replay can tell which props the step has with the new input.
  if (isOutOfDate(state)) return replay(state);
  // Props may differ in every run, as a random id does. That alone is no reason to ask again.
  if (matches(journal.agreedInput, input) || hasSameProps(journal, step)) return undefined;
  return reopenInstead(state, step, 'change');
}

/** Whether `operation` must wait for Retry, because no step can show in which to ask the user. */
export function needsPress(
  { journal, intent }: WizardState,
  operation: TaskOperation,
  now: number,
): boolean {
  const { status, sentAt = now } = journal.commits.get(operation.key) ?? {};
  const step = stepBefore(operation);
  const isTooOld = status === 'sent' && now - sentAt > KEY_LIFETIME_MS;
  if (intent.by === 'otherTab' || (isTooOld && intent.by !== 'user')) return true;
  return !!step && !!journal.path[step.position]?.passed;
}

/** What the user has agreed to send with `commit`. */
function describeRequest(journal: Journal, commit: CommitOperation): Snapshot {
  const props = commit.visited.list
    .slice(0, commit.index)
    .flatMap((step) => snapshotOf(step.props ?? {}));
  return [...answersBefore(journal, commit.position), ...props];
}

/** Records that `commit` is being sent, and chooses its idempotency key. */
export function markSent(
  journal: Journal,
  commit: CommitOperation,
  now: number,
): { journal: Journal; idempotencyKey: string } {
  const earlier = journal.commits.get(commit.key);
  const isRepeat = earlier?.status === 'sent';
  // The server would answer the old key with the old refusal, or reject the changed parameters.
  const isNewAttempt =
    earlier?.status === 'refused' &&
    earlier.refusedIn !== commit.run &&
    // With `strict`, a StepError has raised the attempt already, and an older refusal may have been a 504.
    (!commit.options.strict || !!earlier.wasDismissed) &&
    !matches(earlier.refusedWith, describeRequest(journal, commit));
  const attempt = (earlier?.attempt ?? 0) + Number(isNewAttempt);
  const sentKey =
    earlier?.sentKey ??
    (journal.hasKeysFromAnswers
      ? keyOfAnswers(journal.seed, journal.path, commit.position)
      : undefined);
  const sentAt = (isRepeat && earlier.sentAt) || now;
  const { followsSecret } = commit;
  return {
    journal: withCommit(journal, commit.key, {
      status: 'sent',
      attempt,
      sentAt,
      sentKey,
      followsSecret,
    }),
    idempotencyKey: sentKey ?? keyOfAttempt(journal.seed, commit.key, attempt),
  };
}

/** Records what the failure of `commit` says about its request. `wasSent` means that it was a repeat. */
export function markFailed(
  journal: Journal,
  commit: CommitOperation,
  { problem: { error }, verdict }: FailedEvent,
  wasSent: boolean,
): Journal {
  // A refusal of a repeated request says nothing about the first one, unless it is a StepError.
  if (verdict === 'uncertain' || (wasSent && !isStepError(error))) return journal;
  const endsKey = !!commit.options.strict && isStepError(error);
  const refused = withCommit(journal, commit.key, {
    status: 'refused',
    attempt: (journal.commits.get(commit.key)?.attempt ?? 0) + Number(endsKey),
    refusedWith: describeRequest(journal, commit),
    refusedIn: commit.run,
    wasDismissed: isDismissed(error) || undefined,
    followsSecret: commit.followsSecret,
  });
  // A key that is made from the answers would be the same again.
  const next = endsKey ? { ...refused, hasKeysFromAnswers: false } : refused;
  return verdict === 'unrecognised' || (endsKey && wasSent) ? withEarlierRequest(next) : next;
}
