import { limitError, watchLimits, type WaitOptions } from './limits.js';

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
  const stopWatching = watchLimits(options, () => giveUp());
  let giveUp: () => void;

  return new Promise<T>((resolve, reject) => {
    let leave: (() => void) | void;
    const ending =
      <A>(settle: (argument: A) => void) =>
      (argument: A): void => {
        stopWatching();
        leave?.();
        settle(argument);
      };
    const waiter: Waiter<T> = { resolve: ending(resolve), reject: ending(reject) };
    giveUp = () => waiter.reject(limitError(options));
    if (options.signal?.aborted) giveUp();
    else leave = join(waiter);
  });
}
