// The journal is everything that a replay needs, and is what `persist` saves. It is never mutated.
import type { FormRecord } from '../../core/form-record.js';
import { hash } from '../../core/hash.js';
import {
  isIgnored,
  matches,
  snapshotOf,
  type Remembered,
  type Snapshot,
} from '../../core/snapshot.js';
import { stepBefore, type Operation, type Run, type StepOperation } from './operations.js';

/** One operation on the path that the user has taken. */
export interface Visit {
  readonly key: string;
  readonly value?: unknown;
  /** It has no result: it is under way, or its result could not be stored. */
  readonly missing?: true;
  /** The user has not pressed this step's button for what follows it, as after a jump. */
  readonly passed?: true | undefined;
  /** What the user read about a failed load or commit. */
  readonly failure?: string | undefined;
  /** An empty `failure` stands for `labels.error`, or with this for `labels.networkError`. */
  readonly isNetworkFailure?: true | undefined;
  /** Its value must not be stored. */
  readonly isSecret?: boolean | undefined;
  /** A load whose result was read from the storage. */
  readonly isRestored?: boolean;
}

/** What is known about a step that the user has submitted, and has not edited since. */
export interface Submission {
  readonly draft: Snapshot;
  /** The props that were on screen, if the step had any. */
  readonly props: Remembered;
  /** What the step's `submit` gave, and the earlier answers at that time. */
  readonly result?: { value: unknown; earlierAnswers: Remembered; isSecret?: boolean } | undefined;
  readonly followsSecret?: boolean;
}

/** What the user has entered at a step. It is kept also while the step is not on the path. */
export interface StepRecord {
  /** A draft that could not be stored is `undefined` after a reload. */
  readonly draft: unknown;
  readonly isSecret?: boolean | undefined;
  readonly submission?: Submission | undefined;
  readonly form?: FormRecord | undefined;
}

/** A commit that has been started at least once. */
export interface CommitRecord {
  /** `'sent'` means that the outcome is unknown: the server may have acted on the request. */
  readonly status: 'sent' | 'refused' | 'done';
  /** Changes the key. It goes up for a `StepError` with `strict`, or when a refused commit is sent with other answers. */
  readonly attempt: number;
  readonly value?: unknown;
  /** When the present key was first sent, in milliseconds since 1970. */
  readonly sentAt?: number | undefined;
  /** The answers and the props at the time of the refusal. */
  readonly refusedWith?: Remembered;
  /** Whether the refusal was the user's own, in a dialog that the commit opened. */
  readonly wasDismissed?: boolean | undefined;
  /** The run in which it was refused. Nothing can have changed within one run. */
  readonly refusedIn?: Run;
  /** The key that was sent, if the journal has `hasKeysFromAnswers`. */
  readonly sentKey?: string | undefined;
  readonly followsSecret?: boolean;
}

/** A wizard's progress. */
export interface Journal {
  /** Sets this wizard's idempotency keys apart from those of every other wizard. */
  readonly seed: string;
  readonly path: readonly Visit[];
  /** How many visits Back cannot reach: those up to the last commit or redirect. */
  readonly committedLength: number;
  readonly steps: ReadonlyMap<string, StepRecord>;
  /** Kept apart from the path, so that a commit stays done whichever path a replay takes. */
  readonly commits: ReadonlyMap<string, CommitRecord>;
  /** The key of the operation that Next jumps to. */
  readonly target?: string | undefined;
  /** The keys of the steps that were on the path when the jump to `target` began. */
  readonly stepsAtJump?: readonly string[] | undefined;
  /** The ids of the steps that the user had reached when they went back by the outline. */
  readonly reached?: readonly string[] | undefined;
  /** The `input` behind the step whose button was pressed last. A changed refresh clears it. */
  readonly agreedInput: Remembered;
  /** Whether the server may have acted on a request that cannot be repeated under its key. */
  readonly hasEarlierRequest?: boolean | undefined;
  /** When a wizard was cancelled, if `hasEarlierRequest` has no other reason. In milliseconds since 1970. */
  readonly cancelledAt?: number | undefined;
  /** Set for a record from before attempts were counted. */
  readonly hasKeysFromAnswers?: boolean | undefined;
}

/** The journal of a wizard that has just begun. */
export function createJournal(seed: string): Journal {
  return {
    seed,
    path: [],
    committedLength: 0,
    steps: new Map(),
    commits: new Map(),
    agreedInput: undefined,
  };
}

/** Whether a visit is a step's. */
export function isStep({ key }: Visit): boolean {
  return key.startsWith('step:');
}

/** The position of the redirect after which no step has shown, or -1. The user may have paid there. */
function findOpenRedirect({ path }: Journal): number {
  const isRedirect = ({ key, missing }: Visit): boolean => key.startsWith('redirect:') && !missing;
  const position = path.map(isRedirect).lastIndexOf(true);
  return path.slice(position + 1).some(isStep) ? -1 : position;
}

/** Whether the outcome of one of this journal's own commits or redirects is unknown. */
function awaitsReply(journal: Journal): boolean {
  const commits = [...journal.commits.values()];
  return commits.some(({ status }) => status === 'sent') || findOpenRedirect(journal) >= 0;
}

/** Whether the server may have acted on a request without the user being told so. */
export function hasUnansweredRequest(journal: Journal): boolean {
  return !!journal.hasEarlierRequest || awaitsReply(journal);
}

/** Whether the server has, or may have, acted on a request. */
export function hasRequest(journal: Journal): boolean {
  return hasUnansweredRequest(journal) || hasDoneCommit(journal);
}

export function hasDoneCommit({ commits }: Journal): boolean {
  return [...commits.values()].some(({ status }) => status === 'done');
}

/** Records that the user has to be warned of a request that cannot be repeated under its key. */
export function withEarlierRequest(journal: Journal): Journal {
  return { ...journal, hasEarlierRequest: true, cancelledAt: undefined };
}

/** What has to outlast a Cancel: no answers and no keys, but the fact that a request is unanswered. */
export function journalAfterCancel(journal: Journal, now: number): Journal | undefined {
  if (!hasUnansweredRequest(journal)) return undefined;
  const cancelledAt = (!awaitsReply(journal) && journal.cancelledAt) || now;
  return { ...createJournal(hash(journal.seed)), hasEarlierRequest: true, cancelledAt };
}

export function withVisit(journal: Journal, position: number, visit: Visit): Journal {
  const path = [...journal.path];
  path[position] = visit;
  return { ...journal, path };
}

export function withStep(
  journal: Journal,
  { key, options }: StepOperation,
  record: StepRecord,
): Journal {
  const form = record.form ?? journal.steps.get(key)?.form;
  return {
    ...journal,
    steps: new Map(journal.steps).set(key, { ...record, form, isSecret: options.secret }),
  };
}

export function withCommit(journal: Journal, key: string, record: CommitRecord): Journal {
  return { ...journal, commits: new Map(journal.commits).set(key, record) };
}

/** Sets or clears the `passed` mark of a step that has an answer. */
export function withPassed(
  journal: Journal,
  step: StepOperation | undefined,
  isPassed: boolean,
): Journal {
  const visit = step && journal.path[step.position];
  if (!step || visit?.key !== step.key || visit.missing || !!visit.passed === isPassed)
    return journal;
  return withVisit(journal, step.position, { ...visit, passed: isPassed || undefined });
}

/** Records the result of a commit or a redirect, which Back cannot pass. */
export function withCommitted(
  journal: Journal,
  { key, position }: Operation,
  value?: unknown,
): Journal {
  const committedLength = Math.max(journal.committedLength, position + 1);
  return withVisit({ ...journal, committedLength, reached: undefined }, position, { key, value });
}

/** Records that a commit has succeeded. */
export function withDoneCommit(journal: Journal, commit: Operation, value: unknown): Journal {
  const record: CommitRecord = { status: 'done', attempt: 0, value };
  return withCommitted(withCommit(journal, commit.key, record), commit, value);
}

/** Makes the redirects from `position` on reachable for Back again. Commits stay out of reach. */
export function withoutRedirectsFrom(journal: Journal, position: number): Journal {
  const isBarrier = ({ key }: Visit, index: number): boolean =>
    key.startsWith('commit:') || (key.startsWith('redirect:') && index < position);
  const barriers = journal.path.slice(0, journal.committedLength).map(isBarrier);
  return { ...journal, committedLength: barriers.lastIndexOf(true) + 1 };
}

/** Sets where Next jumps to. Call it before the path is rewound. */
export function withTarget(journal: Journal, target: string | undefined): Journal {
  if (target === journal.target) return journal;
  const stepsAtJump = target ? journal.path.filter(isStep).map(({ key }) => key) : undefined;
  return { ...journal, target, stepsAtJump };
}

/** Begins `operation` anew, and forgets the visits after it, except those that are committed. */
export function rewind(journal: Journal, { position, key }: Operation): Journal {
  const path = journal.path.slice(0, Math.max(position, journal.committedLength));
  path[position] = { key, missing: true };
  return { ...journal, path };
}

/** Makes the path agree with the operation that a run has reached. */
export function arriveAt(before: Journal, operation: Operation): Journal {
  const { position, key } = operation;
  const recorded = before.path[position];
  let journal = before.target === key ? withTarget(before, undefined) : before;

  if (!recorded) journal = rewind(journal, operation);
  else if (recorded.key !== key) journal = leaveRecordedPath(journal, operation);
  else if (recorded.missing && isStep(recorded) && position < journal.path.length - 1) {
    journal = askAgain(journal, operation as StepOperation);
  }
  const commit = journal.commits.get(key);
  const isKnownDone = commit?.status === 'done' && journal.path[position]?.missing;
  return isKnownDone ? withCommitted(journal, operation, commit.value) : journal;
}

function leaveRecordedPath(journal: Journal, operation: Operation): Journal {
  const { position, key } = operation;
  const isKnown =
    journal.steps.has(key) ||
    journal.commits.has(key) ||
    journal.path.some((visit) => visit.key === key);
  // A journal that does not know the first operation belongs to another flow.
  if (position === 0 && !isKnown) {
    const fresh = createJournal(hash(journal.seed));
    return rewind({ ...fresh, hasEarlierRequest: hasRequest(journal) }, operation);
  }
  const committedLength = Math.min(journal.committedLength, position);
  const warned = findOpenRedirect(journal) >= position ? withEarlierRequest(journal) : journal;
  // The last button was pressed on the way to something else.
  return withPassed(rewind({ ...warned, committedLength }, operation), stepBefore(operation), true);
}

/**
 * A step's answer was not stored, and the new one may differ. So the steps after it are not replayed
 * but jumped through, to where the user was. Those that a commit has sent stay as they were sent.
 */
function askAgain(journal: Journal, step: StepOperation): Journal {
  const target = journal.target ?? journal.path.at(-1)?.key;
  const path = rewind(journal, step).path.map((visit, position): Visit =>
    position > step.position && isStep(visit) ? { ...visit, passed: true } : visit,
  );
  return withoutSubmission({ ...withTarget(journal, target), path }, step);
}

/** Forgets that `step` was submitted, so that no jump passes it. Its draft stays. */
export function withoutSubmission(journal: Journal, step: StepOperation): Journal {
  const record = journal.steps.get(step.key);
  return record?.submission ? withStep(journal, step, { draft: record.draft }) : journal;
}

/** Starts again at the first step, with what the user has typed. */
export function withOnlyDrafts(journal: Journal): Journal {
  const steps = new Map(
    [...journal.steps].map(([key, record]) => [key, { ...record, submission: undefined }]),
  );
  return { ...journal, path: [], steps };
}

/** What was last entered at `step`, or else its `initial`. */
export function draftOf({ steps }: Journal, step: StepOperation): unknown {
  const draft = steps.get(step.key)?.draft;
  return draft === undefined ? step.options.initial : draft;
}

/** A snapshot of the answers before `position`. */
export function answersBefore({ path }: Journal, position: number): Snapshot {
  // One at a time, because two answers that share an object no longer do so after a reload.
  return path
    .slice(0, position)
    .filter(isStep)
    .flatMap(({ key, value }) => snapshotOf([key, value]));
}

/** Whether `step` has the props that it was submitted with. Unknown props match only no props. */
export function hasSameProps({ steps }: Journal, step: StepOperation): boolean {
  const shown = steps.get(step.key)?.submission?.props;
  const props = step.props ?? {};
  return shown ? matches(shown, snapshotOf(props)) : Object.values(props).every(isIgnored);
}
