import { watchSignal } from './abort.js';
import { ignore } from './ignore.js';
import { usageError } from './usage.js';

/** Two ways to stop waiting. */
export interface WaitOptions {
  /** Ends the wait when it aborts, or at once if it already has. */
  signal?: AbortSignal | undefined;
  /**
   * Ends the wait after this many milliseconds, counted from the call: 0 to `Infinity`.
   * @default Infinity
   */
  timeout?: number | undefined;
}

// setTimeout fires at once for a delay that overflows 32 bits.
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * Checks the limits, then calls `onLimit` for each that is reached, never synchronously: the caller
 * deals with a signal that has already aborted. Returns the function that stops watching.
 */
export function watchLimits(
  { signal, timeout = Infinity }: WaitOptions,
  onLimit: (limit: 'abort' | 'timeout') => void,
): () => void {
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw usageError(`timeout is ${timeout}. Pass a number of ms from 0 to Infinity.`);
  }
  // In this order, so that the core also runs unbundled, where there is no `process`.
  if (signal && !signal.addEventListener && process.env.NODE_ENV !== 'production') {
    throw usageError('signal is not an AbortSignal. Pass controller.signal.');
  }

  if (!signal && timeout === Infinity) return ignore;

  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (delay: number): void => {
    timer =
      delay > LONGEST_DELAY
        ? setTimeout(() => wait(delay - LONGEST_DELAY), LONGEST_DELAY)
        : setTimeout(() => onLimit('timeout'), delay);
  };

  const stopListening = signal && watchSignal(signal, () => onLimit('abort'));
  if (timeout < Infinity) wait(timeout);
  return () => {
    if (timer) clearTimeout(timer);
    stopListening?.();
  };
}

/** The error for a limit, as `fetch` gives it: the signal's reason, or a `TimeoutError`. */
export function limitError({ signal, timeout }: WaitOptions): unknown {
  if (!signal?.aborted) return namedError('TimeoutError', `Timed out after ${timeout} ms`);
  // React Native's signals have no reason.
  return signal.reason === undefined ? namedError('AbortError', 'Aborted') : signal.reason;
}

function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}
