// Turns stored text into a journal.
import { isPlainObject, snapshotOf } from '../../core/snapshot.js';
import { usageError } from '../../core/usage.js';
import { KEY_LIFETIME_MS } from '../machine/commits.js';
import { keyOfAnswers } from '../machine/idempotency-key.js';
import {
  hasRequest,
  isStep,
  type CommitRecord,
  type Journal,
  type StepRecord,
} from '../machine/journal.js';
import type { PersistOptions } from '../options.js';
import {
  isStoredJournal,
  type StoredJournal,
  type StoredRequest,
  type StoredValue,
} from './format.js';
import { parse } from './json.js';

/** What was found in the storage. */
export interface Restored {
  journal?: Journal | undefined;
  /** The id of the mounted wizard that wrote `journal`. */
  writer?: string | undefined;
  /** The drafts that `migrate` has taken over from an older version. */
  steps?: Journal['steps'];
  /** Whether the record cannot be used, though the server has or may have acted on a request in it. */
  hasDroppedRequest?: boolean;
}

/** Reads a record. One that is damaged, or of another `version`, gives no journal. `migrate` may throw. */
export function decode(text: string, { version, migrate }: PersistOptions): Restored {
  const stored = parseRecord(text);
  if (!stored) return {};
  const journal = toJournal(stored);
  const { path, cancelledAt = Infinity } = journal;
  if (!path.length && Date.now() - cancelledAt > KEY_LIFETIME_MS) return {};
  if (stored.version === version) return { journal, writer: stored.writer };
  const steps =
    migrate && stored.version < version && (path.length || journal.steps.size)
      ? migrateDrafts(journal, stored.version, migrate)
      : undefined;
  return { steps, hasDroppedRequest: hasRequest(journal) };
}

function migrateDrafts(
  { steps }: Journal,
  version: number,
  migrate: NonNullable<PersistOptions['migrate']>,
): Journal['steps'] {
  // A key is `step:id:occurrence`. A step that repeats in a loop has its occurrence in its name.
  const nameOf = (key: string): string => key.slice('step:'.length).replace(/:0$/, '');
  const keys = new Map([...steps.keys()].map((key) => [nameOf(key), key]));
  const drafts = Object.fromEntries(
    [...steps]
      .filter(([, { draft }]) => draft !== undefined)
      .map(([key, { draft }]) => [nameOf(key), draft]),
  );
  const migrated = migrate({ version, drafts }) ?? {};
  if (!isPlainObject(migrated))
    throw usageError(
      'migrate did not return an object. Return the drafts by step id, and no promise.',
    );
  return new Map(
    Object.entries(migrated).map(([name, draft]) => [
      keys.get(name) ?? `step:${name}:0`,
      { draft },
    ]),
  );
}

/** Parses a record, unless it is damaged. */
export function parseRecord(text: string): StoredJournal | undefined {
  try {
    const value = parse(text);
    return isStoredJournal(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The journal in a record, whatever its version. */
export function toJournal(stored: StoredJournal): Journal {
  const { seed, requests, target, agreedInput } = stored;
  const done = stored.commits.map(({ key, value }): [string, CommitRecord] => [
    key,
    { status: 'done', attempt: 0, value },
  ]);
  const open = (requests ?? inferRequests(stored)).map(
    ({
      key,
      status,
      attempt,
      sentAt,
      sentKey,
      refusedWith,
      wasDismissed,
    }): [string, CommitRecord] => [
      key,
      {
        status,
        attempt,
        sentAt: Number(sentAt) || undefined,
        sentKey: textOrNothing(sentKey),
        wasDismissed: wasDismissed === true || undefined,
        refusedWith: textOrNothing(refusedWith),
      },
    ],
  );
  return {
    seed,
    path: stored.path.map(({ key, value, missing, passed, failure, isNetworkFailure }) => ({
      key,
      value,
      missing,
      passed,
      failure,
      isNetworkFailure,
      isRestored: true,
    })),
    committedLength: stored.fixed,
    steps: toStepRecords(stored),
    commits: new Map([...open, ...done]),
    target: textOrNothing(target),
    stepsAtJump: textsOrNothing(stored.stepsAtJump),
    reached: textsOrNothing(stored.reached),
    // An older record does not say which input the user agreed to, unless the wizard has none.
    agreedInput: agreedInput === undefined ? snapshotOf(undefined) : textOrNothing(agreedInput),
    hasEarlierRequest: !!stored.hasEarlierRequest,
    cancelledAt: Number(stored.cancelledAt) || undefined,
    hasKeysFromAnswers: !requests || !!stored.hasKeysFromAnswers,
  };
}

function textOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** An older record lists no requests. A commit at the end of its path was sent, unless it failed. */
function inferRequests({ seed, path }: StoredJournal): StoredRequest[] {
  const last = path.at(-1);
  if (!last?.key.startsWith('commit:') || last.failure !== undefined) return [];
  const hasAllAnswers = !path.some((visit) => isStep(visit) && visit.missing);
  const sentKey = hasAllAnswers ? keyOfAnswers(seed, path, path.length - 1) : undefined;
  return [{ key: last.key, status: 'sent', attempt: 0, sentKey }];
}

function toStepRecords({
  path,
  drafts,
  answered,
  submissions = [],
}: StoredJournal): Map<string, StepRecord> {
  const steps = new Map<string, StepRecord>(
    drafts.map(({ key, value, typed, edited }) => [
      key,
      {
        draft: value,
        form: {
          typed,
          edited: Array.isArray(edited) ? edited.map(String) : undefined,
          passwords: [],
        },
      },
    ]),
  );
  const details = new Map(submissions.map((submission) => [submission.key, submission]));
  // Without a list of the submitted steps, they are those on the path, and their answers are drafts.
  const submitted: StoredValue[] = Array.isArray(answered)
    ? answered.map((key) => ({ key: String(key) }))
    : path.filter((visit) => isStep(visit) && !visit.missing);

  for (const { key, value: answer } of submitted) {
    const { draft = answer, form } = steps.get(key) ?? {};
    const { props, hasResult, value, earlierAnswers } = details.get(key) ?? {};
    const result = hasResult && { value, earlierAnswers: textOrNothing(earlierAnswers) };
    steps.set(key, {
      draft,
      form,
      submission: { draft: snapshotOf(draft), props: textOrNothing(props), result },
    });
  }
  return steps;
}

function textsOrNothing(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.map(String) : undefined;
}
