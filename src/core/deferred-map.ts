import type { WaitOptions } from './wait-options.js';
import { wait, type Waiter } from './waiter.js';

/** Replies matched by key. All its functions are bound. */
export interface DeferredMap<K, T> {
  /** Waits for the next reply to `key`. Several may wait on one key, each with its own limits. */
  wait(this: void, key: K, options?: WaitOptions): Promise<T>;
  /** Answers everyone waiting on `key`. Returns `false`, and keeps nothing, if nobody was. */
  resolve(this: void, key: K, value: T): boolean;
  /** Rejects everyone waiting on `key`. Returns `false` if nobody was. */
  reject(this: void, key: K, error: unknown): boolean;
  /** Rejects everyone. The map stays usable. */
  rejectAll(this: void, error: unknown): void;
  /** How many keys are being waited on. */
  readonly size: number;
}

/**
 * Matches replies to requests by key: workers, iframes, sign-in popups.
 *
 * @example
 * const replies = createDeferredMap<number, string>();
 * worker.onmessage = ({ data }) => replies.resolve(data.id, data.result);
 * const result = await replies.wait(id, { timeout: 5000 });
 */
export function createDeferredMap<K, T>(): DeferredMap<K, T> {
  const waiting = new Map<K, Set<Waiter<T>>>();

  function settle(key: K, tell: (waiter: Waiter<T>) => void): boolean {
    const waiters = waiting.get(key);
    waiters?.forEach(tell);
    return !!waiters;
  }

  const map: DeferredMap<K, T> = {
    wait: (key, options = {}) =>
      wait<T>(options, (waiter) => {
        const waiters = waiting.get(key) ?? new Set();
        waiting.set(key, waiters.add(waiter));
        return () => {
          waiters.delete(waiter);
          if (!waiters.size) waiting.delete(key);
        };
      }),
    resolve: (key, value) => settle(key, (waiter) => waiter.resolve(value)),
    reject: (key, error) => settle(key, (waiter) => waiter.reject(error)),
    rejectAll: (error) => waiting.forEach((_, key) => map.reject(key, error)),
    get size() {
      return waiting.size;
    },
  };
  return map;
}
