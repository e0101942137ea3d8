// One key of one storage. A storage may answer at once or with a promise. This file serves both
// kinds, and delays neither.
import { defaultStorage } from '../../core/platform.js';
import { usageError, warn } from '../../core/usage.js';
import { limitError } from '../../core/wait-options.js';
import type { PersistOptions, WizardStorage } from '../options.js';
import { checkStorage } from './check-persist.js';

/** How long the storage has for an access, unless the caller says otherwise. */
const TIMEOUT_MS = 5000;

/** A result, or a promise of it that never rejects. */
export type MaybeAsync<T> = T | Promise<T>;

/** Calls `next` with a result: at once, or when it has come. */
export function whenDone<T, Next>(
  result: MaybeAsync<T>,
  next: (value: T) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** How one call of a storage's function has ended. `hasThrown` means that it threw at once. */
export type Access<T> =
  { isOk: true; value: T } | { isOk: false; error: unknown; hasThrown: boolean };

/** Keeps the accesses to one key of one storage in order. */
interface Queue {
  /** The last access, while it is under way. */
  last?: Promise<unknown> | undefined;
  /** Starts the write that a wizard has delayed. */
  flush?: (() => void) | undefined;
}

/** One key of a storage. None of its functions throws or rejects. */
export interface StorageSlot {
  /** All wizards with this storage and key share it. */
  readonly queue: Queue;
  /** Whether the storage has ever answered with a promise. */
  isAsync: boolean;
  /** The length of the text that was last read or written. */
  length: number;
  /** Gives an empty text if nothing is stored. */
  get(timeout?: number): MaybeAsync<Access<string>>;
  /** `onLate` is called if the write succeeds after it has timed out. */
  set(createText: () => string, onLate?: () => void): MaybeAsync<Access<unknown>>;
  remove(): MaybeAsync<Access<unknown>>;
  /** Does `work` after everything that is already in the queue. */
  enqueue<T>(work: () => MaybeAsync<T>): MaybeAsync<T>;
}

/** A storage that the browser forbids fails on every access. */
const FORBIDDEN: WizardStorage = {
  getItem: refuseAccess,
  setItem: refuseAccess,
  removeItem: refuseAccess,
};

function refuseAccess(): never {
  throw new Error('The storage is forbidden.');
}

// A queue outlives its wizard, so that the next wizard does not read while the last is still writing.
const queues = /* @__PURE__ */ new WeakMap<WizardStorage, Map<string, Queue>>();

/** Creates the slot that `persist` names, without touching the storage yet. */
export function createSlot(persist: PersistOptions): StorageSlot {
  checkStorage(persist);
  const { key } = persist;
  const found = persist.storage ?? (defaultStorage() as WizardStorage | string);
  const storage = typeof found === 'string' ? FORBIDDEN : found;
  const byKey = queues.get(storage) ?? new Map<string, Queue>();
  const queue = byKey.get(key) ?? {};
  queues.set(storage, byKey.set(key, queue));

  function access(
    call: () => unknown,
    timeout = TIMEOUT_MS,
    onLate?: () => void,
  ): MaybeAsync<Access<unknown>> {
    try {
      const value = call();
      if (typeof (value as PromiseLike<unknown> | null)?.then !== 'function')
        return { isOk: true, value };
      slot.isAsync = true;
      return withTimeout(Promise.resolve(value), timeout, onLate);
    } catch (error) {
      return { isOk: false, error, hasThrown: true };
    }
  }

  function toText(result: Access<unknown>): Access<string> {
    if (!result.isOk) return result;
    const text = result.value ?? '';
    // Taking it for an empty storage would start afresh, with a new idempotency key.
    if (typeof text !== 'string') {
      const message = `storage.getItem('${key}') did not give text. Return what setItem was given, or null.`;
      if (process.env.NODE_ENV !== 'production') warn(message);
      return { isOk: false, error: usageError(message), hasThrown: false };
    }
    slot.length = text.length;
    return { isOk: true, value: text };
  }

  function setItem(text: string): unknown {
    slot.length = text.length;
    return storage.setItem(key, text);
  }

  const slot: StorageSlot = {
    queue,
    isAsync: false,
    length: 0,
    get: (timeout) =>
      whenDone(
        access(() => storage.getItem(key), timeout),
        toText,
      ),
    set: (createText, onLate) => access(() => setItem(createText()), TIMEOUT_MS, onLate),
    remove: () => access(() => storage.removeItem(key)),
    enqueue(work) {
      const own = queue.last ? queue.last.then(work) : work();
      if (!(own instanceof Promise)) return own;
      queue.last = own;
      return own.then((result) => {
        if (queue.last === own) queue.last = undefined;
        return result;
      });
    },
  };
  return slot;
}

/** An access that has not answered in time counts as failed, so that it holds nothing up. */
function withTimeout<T>(
  answer: Promise<T>,
  timeout: number,
  onLate?: () => void,
): Promise<Access<T>> {
  return new Promise((resolve) => {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      resolve({ isOk: false, error: limitError({ timeout }), hasThrown: false });
    }, timeout);
    answer
      .then(
        (value) => (isLate ? onLate?.() : resolve({ isOk: true, value })),
        (error) => resolve({ isOk: false, error, hasThrown: false }),
      )
      .finally(() => clearTimeout(timer));
  });
}
