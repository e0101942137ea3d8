// A storage may answer at once or with a promise. These helpers serve both, and delay neither.
import { limitError } from '../../core/wait-options.js';
import type { WizardStorage } from '../options.js';

/** A result, or a promise of it that never rejects. */
export type MaybeAsync<T> = T | Promise<T>;

/** Calls `next` with a result: at once, or when it has come. */
export function whenDone<T, Next>(
  result: MaybeAsync<T>,
  next: (value: T) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** How one call of a storage's function has ended. */
export type Access<T> =
  { isOk: true; value: T } | { isOk: false; error: unknown; isAsync: boolean };

/**
 * Calls one of a storage's functions. One that has not answered after `timeout` milliseconds counts
 * as failed, so that it holds nothing up. If it succeeds after all, `onLate` is called.
 */
export function access<T>(
  call: () => T | PromiseLike<T>,
  timeout: number,
  onLate?: () => void,
): MaybeAsync<Access<T>> {
  let result: T | PromiseLike<T>;
  try {
    result = call();
  } catch (error) {
    return { isOk: false, error, isAsync: false };
  }
  if (typeof (result as PromiseLike<T> | null)?.then !== 'function')
    return { isOk: true, value: result as T };

  return new Promise((resolve) => {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      resolve({ isOk: false, error: limitError({ timeout }), isAsync: true });
    }, timeout);
    Promise.resolve(result)
      .then(
        (value) => (isLate ? onLate?.() : resolve({ isOk: true, value })),
        (error) => resolve({ isOk: false, error, isAsync: true }),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** Keeps the accesses to one key of one storage in order. */
export interface WriteQueue {
  /** The last access, while it is under way. */
  last?: Promise<unknown> | undefined;
  /** Starts the write that a wizard has delayed. */
  flush?: (() => void) | undefined;
}

// A queue outlives its wizard, so that the next wizard does not read while the last is still writing.
const queues = /* @__PURE__ */ new WeakMap<WizardStorage, Map<string, WriteQueue>>();

/** The queue that all wizards with this storage and key share. */
export function queueOf(storage: WizardStorage, key: string): WriteQueue {
  const byKey = queues.get(storage) ?? new Map<string, WriteQueue>();
  const queue = byKey.get(key) ?? {};
  queues.set(storage, byKey.set(key, queue));
  return queue;
}

/** Does `work` after everything that is already in the queue. */
export function enqueue<T>(queue: WriteQueue, work: () => MaybeAsync<T>): MaybeAsync<T> {
  const own = queue.last ? queue.last.then(work) : work();
  if (!(own instanceof Promise)) return own;
  queue.last = own;
  return own.then((result) => {
    if (queue.last === own) queue.last = undefined;
    return result;
  });
}
