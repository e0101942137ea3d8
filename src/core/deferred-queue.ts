import { createQueue } from './queue.js';
import { usageError } from './usage.js';
import type { WaitOptions } from './wait-options.js';
import { wait, type Waiter } from './waiter.js';

/** A first-in, first-out queue of items that can be awaited. All its functions are bound. */
export interface DeferredQueue<T> {
  /** Hands `item` to the longest-waiting taker, or keeps it for the next. Throws once closed. */
  put(this: void, item: T): void;
  /** Waits for an item. A taker who gives up consumes none. */
  take(this: void, options?: WaitOptions): Promise<T>;
  /** Rejects present and future takers with `error`, once the items already put are taken. */
  close(this: void, error?: unknown): void;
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
  // Two stacks make a queue without `shift`. The next item is the last one in `older`.
  let items: T[] = [];
  let older: T[] = [];
  const takers = createQueue<Waiter<T>>();
  let closed: { error: unknown } | undefined;

  return {
    put(item) {
      if (closed) throw usageError('put() was called on a closed queue. Close it after the last.');
      const taker = takers.first();
      if (taker) taker.resolve(item);
      else items.push(item);
    },
    take: (options = {}) =>
      wait<T>(options, (taker) => {
        if (items.length + older.length) {
          if (!older.length) [older, items] = [items.reverse(), older];
          return taker.resolve(older.pop() as T);
        }
        return closed ? taker.reject(closed.error) : takers.add(taker);
      }),
    close(error = new Error('The queue is closed')) {
      closed ??= { error };
      while (takers.first()) takers.first()?.reject(error);
    },
  };
}
