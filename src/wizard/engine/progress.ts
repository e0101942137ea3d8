/** One operation on the path taken. */
export interface Visit {
  /** `kind:id:occurrence` */
  key: string;
  value?: unknown;
  /** It has no result: it is under way, or its result could not be stored. */
  missing?: true;
}

/** Everything that a replay needs. */
export interface Progress {
  /** Sets this wizard's idempotency keys apart from every other's. */
  seed: string;
  path: Visit[];
  /** How many visits lie at or before the last commit, beyond the reach of Back. */
  fixed: number;
  drafts: Map<string, unknown>;
  /** Apart from the path, so that a write stays done whichever path a replay takes. */
  commits: Map<string, unknown>;
  /** The keys of the steps that must not be stored. */
  secrets: Set<string>;
}

/** The progress of a wizard that has just begun. */
export function createProgress(): Progress {
  // Unlike randomUUID, this also exists on pages that are not served over HTTPS.
  const seed = toHex(crypto.getRandomValues(new Uint32Array(4)));
  return { seed, path: [], fixed: 0, drafts: new Map(), commits: new Map(), secrets: new Set() };
}

/** Writes 32-bit words in hexadecimal. */
export function toHex(words: Uint32Array): string {
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}

/** Whether a visit is a step's. */
export function isStep({ key }: Visit): boolean {
  return key.startsWith('step:');
}

/** Forgets the path from `position` on, and begins the visit `key` there. Drafts stay. */
export function rewind(progress: Progress, position: number, key: string): void {
  progress.path.length = position;
  progress.path.push({ key, missing: true });
  progress.fixed = Math.min(progress.fixed, position);
}

/** Records the result of the visit at `position`. */
export function record(progress: Progress, position: number, key: string, value: unknown): void {
  progress.path[position] = { key, value };
  if (!key.startsWith('commit:')) return;
  progress.commits.set(key, value);
  progress.fixed = Math.max(progress.fixed, position + 1);
}

/** Returns what is known of the operation that a run has reached. */
export function visit(progress: Progress, position: number, key: string): Visit {
  const { path, drafts, commits } = progress;
  if (path[position]?.key !== key) {
    const isKnown = (): boolean =>
      drafts.has(key) || commits.has(key) || path.some((other) => other.key === key);
    // Progress that has never heard of the first operation belongs to another flow.
    if (!position && path.length && !isKnown()) Object.assign(progress, createProgress());
    rewind(progress, position, key);
  }
  if (progress.commits.has(key)) record(progress, position, key, progress.commits.get(key));
  return progress.path[position] as Visit;
}
