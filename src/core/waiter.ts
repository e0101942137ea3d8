import { limitError, watchLimits, type WaitOptions } from './wait-options.js';

/** Someone waiting in a map or a queue. Answering takes them out of it. */
export interface Waiter<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Passes a new waiter to `join`, which returns the function that takes it out again. */
export function wait<T>(
  options: WaitOptions,
  join: (waiter: Waiter<T>) => (() => void) | void,
): Promise<T> {
  let waiter!: Waiter<T>;
  let leave: (() => void) | void;
  const cancel = (): void => waiter.reject(limitError(options));
  const stopWatching = watchLimits(options, cancel);
  const promise = new Promise<T>((resolve, reject) => {
    waiter = {
      resolve(value) {
        stopWatching();
        leave?.();
        resolve(value);
      },
      reject(error) {
        stopWatching();
        leave?.();
        reject(error);
      },
    };
  });

  if (options.signal?.aborted) cancel();
  else leave = join(waiter);
  return promise;
}
