import { randomWords } from '../../core/platform.js';
import type { Shape } from './shape.js';

/** One operation on the path taken. */
export interface Visit {
  /** `kind:id:occurrence` */
  key: string;
  value?: unknown;
  /** It has no result: it is under way, or its result could not be stored. */
  missing?: true;
  /** A step that a jump passed over, so the user has not asked for what follows it. */
  passed?: true;
  /** The message of a load or a commit that was seen to fail. */
  failure?: string;
}

/** What is known of a step whose draft the user has submitted, and not edited since. */
export interface Answered {
  /** The draft as it was submitted. */
  draft: Shape;
  /** The props that were on screen. A reload forgets them. */
  props?: Shape;
}

/** Everything that a replay needs. */
export interface Progress {
  /** Sets this wizard's idempotency keys apart from every other's. */
  seed: string;
  path: Visit[];
  /** How many visits lie at or before the last commit, beyond the reach of Back. */
  fixed: number;
  /** By step. A draft that could not be stored is `undefined` after a reload. */
  drafts: Map<string, unknown>;
  /** By step, on any branch. */
  answered: Map<string, Answered>;
  /** Apart from the path, so that a write stays done whichever path a replay takes. */
  commits: Map<string, unknown>;
  /** The keys of the steps that must not be stored. */
  secrets: Set<string>;
  /** The key of the operation that Next jumps to. */
  target: string | undefined;
}

/** The progress of a wizard that has just begun. */
export function createProgress(): Progress {
  return {
    seed: toHex(randomWords()),
    path: [],
    fixed: 0,
    drafts: new Map(),
    answered: new Map(),
    commits: new Map(),
    secrets: new Set(),
    target: undefined,
  };
}

/** Writes 32-bit words in hexadecimal. */
export function toHex(words: Uint32Array): string {
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}

/** Whether a visit is a step's. */
export function isStep({ key }: Visit): boolean {
  return key.startsWith('step:');
}

/** Begins the visit `key` at `position`, and forgets what follows it and the last commit. */
export function rewind({ path, fixed }: Progress, position: number, key: string): void {
  path.length = Math.max(position, fixed);
  path[position] = { key, missing: true };
}

/** Records the visit at `position`, which has its result. */
export function record(progress: Progress, position: number, done: Visit): void {
  progress.path[position] = done;
  if (!done.key.startsWith('commit:')) return;
  progress.commits.set(done.key, done.value);
  progress.fixed = Math.max(progress.fixed, position + 1);
}

/** Returns what is known of the operation that a run has reached. */
export function visit(progress: Progress, position: number, key: string): Visit {
  const { path, drafts, commits } = progress;
  const recorded = path[position];
  if (progress.target === key) progress.target = undefined;
  if (recorded?.key !== key) {
    const isKnown = (): boolean =>
      drafts.has(key) || commits.has(key) || path.some((other) => other.key === key);
    // Progress that has never heard of the first operation belongs to another flow.
    if (!position && recorded && !isKnown()) Object.assign(progress, createProgress());
    if (recorded) progress.fixed = Math.min(progress.fixed, position);
    rewind(progress, position, key);
  } else if (recorded.missing && isStep(recorded) && position < path.length - 1) {
    openGap(progress, position, key);
  }
  if (progress.commits.has(key)) {
    record(progress, position, { key, value: progress.commits.get(key) });
  }
  return progress.path[position] as Visit;
}

/**
 * A step's answer was not stored, and the new one may differ. So the steps after it are not
 * replayed but jumped through, to where the user was. Those that a commit has sent stay as sent.
 */
function openGap(progress: Progress, position: number, key: string): void {
  progress.target ??= progress.path.at(-1)?.key;
  progress.answered.delete(key);
  rewind(progress, position, key);
  for (const sent of progress.path.slice(position + 1).filter(isStep)) sent.passed = true;
}
