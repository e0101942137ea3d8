// The stored JSON, and how a journal is turned into it. docs/CONTRIBUTING.md describes each field.
import { fingerprintOf, type Remembered } from '../../core/snapshot.js';
import {
  isStep,
  type CommitRecord,
  type Journal,
  type StepRecord,
  type Visit,
} from '../machine/journal.js';
import { createPasswordFilter, type PasswordFilter } from '../machine/secrets.js';
import { isStorable, jsonForm, storablePartOf, stringify } from './json.js';

/** Raising this needs a migration: what users have stored must keep opening. */
const FORMAT = 1;

/** How much to store. Each is tried in turn when the storage is full. */
export const DETAILS = ['everything', 'answers', 'commits'] as const;
type Detail = (typeof DETAILS)[number];

/** A value under the key of its operation. */
export interface StoredValue {
  key: string;
  value?: unknown;
}

/** A step's draft, and its fields as they were typed. */
export interface StoredDraft extends StoredValue {
  typed?: unknown;
  edited?: readonly string[] | undefined;
}

/** What is stored of a submitted step, besides its draft. */
export interface StoredSubmission extends StoredValue {
  /** The fingerprint of its props. */
  props?: string | undefined;
  /** Whether `value` is the result of the step's `submit`. */
  hasResult?: true | undefined;
  /** The fingerprint of the answers before that `submit`. */
  earlierAnswers?: string | undefined;
}

/** A commit that is not done. */
export interface StoredRequest extends Pick<
  CommitRecord,
  'status' | 'attempt' | 'sentAt' | 'sentKey' | 'wasDismissed'
> {
  key: string;
  refusedWith?: string | undefined;
}

/** The stored JSON. The optional fields are absent from older records. */
export interface StoredJournal {
  format: number;
  version: number;
  seed: string;
  /** Tells which mounted wizard wrote the record. */
  writer?: string;
  path: Visit[];
  fixed: number;
  drafts: StoredDraft[];
  commits: StoredValue[];
  answered?: string[] | undefined;
  target?: string | undefined;
  stepsAtJump?: readonly string[] | undefined;
  reached?: readonly string[] | undefined;
  submissions?: StoredSubmission[] | undefined;
  requests?: StoredRequest[];
  agreedInput?: string | null;
  hasEarlierRequest?: true | undefined;
  cancelledAt?: number | undefined;
  hasKeysFromAnswers?: true | undefined;
}

/** Turns a journal into the text to store. */
export function encode(journal: Journal, version: number, writer: string, detail: Detail): string {
  const steps = [...journal.steps];
  const commits = [...journal.commits];
  const hasDrafts = detail === 'everything';
  const filter = createPasswordFilter(journal);
  const submitted = steps.flatMap(([key, record]) =>
    hasDrafts ? storedSubmission(key, record, filter) : [],
  );
  const stored: StoredJournal = {
    format: FORMAT,
    version,
    seed: journal.seed,
    writer,
    path: storedPath(journal.path, detail, filter),
    fixed: journal.committedLength,
    // A draft without its value still says that the user has changed or accepted an `initial`.
    drafts: steps.map(([key, record]) => (hasDrafts ? storedDraft(key, record, filter) : { key })),
    commits: commits
      .filter(([, { status }]) => status === 'done')
      .map(([key, { value }]) => ({ key, value: jsonForm(value) })),
    answered: hasDrafts ? submitted.map(({ key }) => key) : undefined,
    target: journal.target,
    stepsAtJump: journal.stepsAtJump,
    reached: journal.reached,
    submissions: submitted.filter(({ props, hasResult }) => props || hasResult),
    requests: commits
      .filter(([, { status }]) => status !== 'done')
      .map(([key, record]) => storedRequest(key, record, filter.hasPasswords)),
    agreedInput: fingerprintOf(journal.agreedInput) ?? null,
    hasEarlierRequest: journal.hasEarlierRequest || undefined,
    cancelledAt: journal.hasEarlierRequest ? journal.cancelledAt : undefined,
    hasKeysFromAnswers: journal.hasKeysFromAnswers || undefined,
  };
  return stringify(stored);
}

function storedPath(path: readonly Visit[], detail: Detail, filter: PasswordFilter): Visit[] {
  let isAfterGap = false;
  return path.map((visit): Visit => {
    const { key, value, missing, passed, failure, isNetworkFailure, isSecret } = visit;
    if (key.startsWith('redirect:') && !missing) return { key };
    // A load that follows a step which is asked again may depend on its answer, or contain it.
    // So may an error's message.
    const isWanted = isStep(visit) || (key.startsWith('load:') && !isAfterGap);
    const isSafe = !isSecret && !filter.isIn(key, value);
    if (isWanted && !missing && isSafe && detail !== 'commits' && isStorable(value))
      return { key, value, passed };
    isAfterGap ||= isStep(visit);
    const message = filter.isIn(key, failure) ? '' : failure;
    return { key, missing: true, ...(!isAfterGap && { failure: message, isNetworkFailure }) };
  });
}

function storedDraft(
  key: string,
  { draft, isSecret, form }: StepRecord,
  filter: PasswordFilter,
): StoredDraft {
  if (isSecret) return { key };
  return {
    key,
    value: storablePartOf(draft, filter.forDraft(key)),
    typed: storablePartOf(form?.typed, filter.forDraft(key)),
    edited: form?.edited?.length ? form.edited : undefined,
  };
}

/** A submission is of use only with its draft, or with the result of the step's `submit`. */
function storedSubmission(
  key: string,
  { draft, isSecret, submission, form }: StepRecord,
  filter: PasswordFilter,
): StoredSubmission[] {
  if (!submission) return [];
  const { result, followsSecret } = submission;
  // A fingerprint of the answers would be a hash of the password too.
  const fingerprint = (value: Remembered): string | undefined =>
    followsSecret || filter.hasPasswords ? undefined : fingerprintOf(value);
  const props = fingerprint(submission.props);
  const isFiltered = form?.passwords.length || form?.cardTexts?.length || filter.isIn(key, draft);
  if (!result) return !isSecret && !isFiltered && isStorable(draft) ? [{ key, props }] : [];
  if (result.isSecret || filter.isIn(key, result.value) || !isStorable(result.value)) return [];
  return [
    {
      key,
      props,
      hasResult: true,
      value: result.value,
      earlierAnswers: fingerprint(result.earlierAnswers),
    },
  ];
}

function storedRequest(key: string, record: CommitRecord, hasPassword: boolean): StoredRequest {
  const { status, attempt, sentAt, sentKey, refusedWith, wasDismissed, followsSecret } = record;
  const derivedFromAnswers =
    followsSecret || hasPassword ? {} : { sentKey, refusedWith: fingerprintOf(refusedWith) };
  return { key, status, attempt, sentAt, wasDismissed, ...derivedFromAnswers };
}

/** Whether `value` has the fields of a stored journal, of any `version`. */
export function isStoredJournal(value: unknown): value is StoredJournal {
  const stored = Object(value) as StoredJournal;
  const { path, fixed, drafts, commits, submissions = [], requests = [] } = stored;
  const hasKeys = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item?: StoredValue) => typeof item?.key === 'string');
  return (
    stored.format === FORMAT &&
    typeof stored.seed === 'string' &&
    [path, drafts, commits, submissions, requests].every(hasKeys) &&
    typeof fixed === 'number' &&
    (fixed === path.length || fixed in path) &&
    path.every(({ failure = '' }) => typeof failure === 'string') &&
    requests.every(
      ({ status, attempt }) => ['sent', 'refused'].includes(status) && Number.isInteger(attempt),
    )
  );
}
