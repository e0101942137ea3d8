import type { WaitOptions } from './limits.js';
import { remove } from './list.js';
import { usageError } from './usage.js';
import { wait, type Waiter } from './waiter.js';

/** A first come, first served hand-off. All its functions are bound. */
export interface DeferredQueue<T> {
  /** Hands `item` to the longest-waiting taker, or keeps it for the next. Throws once closed. */
  put(item: T): void;
  /** Waits for an item. A taker who gives up consumes none. */
  take(options?: WaitOptions): Promise<T>;
  /** Rejects present and future takers with `error`, once the items already put are taken. */
  close(error?: unknown): void;
}

/**
 * Creates a queue for pools and producer/consumer hand-offs.
 *
 * @example
 * const idle = createDeferredQueue<Worker>();
 * const worker = await idle.take();
 * try { await use(worker) } finally { idle.put(worker) }
 */
export function createDeferredQueue<T>(): DeferredQueue<T> {
  const items: T[] = [];
  const takers: Waiter<T>[] = [];
  let closed: { error: unknown } | undefined;

  return {
    put(item) {
      if (closed) throw usageError('put() was called on a closed queue. Close it after the last.');
      const taker = takers.shift();
      if (taker) taker.resolve(item);
      else items.push(item);
    },
    take: (options = {}) =>
      wait<T>(
        options,
        (taker) => {
          if (items.length) taker.resolve(items.shift() as T);
          else if (closed) taker.reject(closed.error);
          else takers.push(taker);
        },
        (taker) => remove(takers, taker),
      ),
    close(error = new Error('The queue is closed')) {
      closed ??= { error };
      for (const taker of takers.splice(0)) taker.reject(error);
    },
  };
}
