import { limitError, watchLimits, type WaitOptions } from './limits.js';

/** Someone waiting in a map or a queue. */
export interface Waiter<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Passes a new waiter to `join`, and to `leave` the moment it gives up. */
export function wait<T>(
  options: WaitOptions,
  join: (waiter: Waiter<T>) => void,
  leave: (waiter: Waiter<T>) => void,
): Promise<T> {
  let waiter!: Waiter<T>;
  const stopWatching = watchLimits(options, () => {
    leave(waiter);
    waiter.reject(limitError(options));
  });
  const promise = new Promise<T>((resolve, reject) => {
    waiter = {
      resolve(value) {
        stopWatching();
        resolve(value);
      },
      reject(error) {
        stopWatching();
        reject(error);
      },
    };
  });

  if (options.signal?.aborted) waiter.reject(limitError(options));
  else join(waiter);
  return promise;
}
