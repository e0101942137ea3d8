import { limitError, watchLimits, type WaitOptions } from './wait-options.js';
import { usageError } from './usage.js';

/** Options of {@link createDeferred}. */
export interface DeferredOptions<T> extends WaitOptions {
  /**
   * Makes a second `resolve` or `reject` throw instead of being ignored. Losing to `signal` or
   * `timeout` never throws.
   * @default false
   */
  strict?: boolean | undefined;
  /** Called once in Node style, always asynchronously. Marks the promise as handled. */
  onSettled?: ((error: unknown, value?: T) => void) | undefined;
}

/** A promise together with the means to settle it. All its functions are bound. */
export interface Deferred<T> {
  /** A native promise, safe to hand out: it carries no way to settle it. */
  readonly promise: Promise<T>;
  /** The promise's state. Stays `'pending'` while following a thenable. */
  readonly status: 'pending' | 'resolved' | 'rejected';
  /** The value, once resolved. */
  readonly value: T | undefined;
  /** The error, once rejected. */
  readonly error: unknown;
  /** Aborts on rejection, so that the work behind the promise can stop. */
  readonly signal: AbortSignal;
  /** Resolves with a value, or commits to following a thenable. */
  resolve(this: void, value: T | PromiseLike<T>): void;
  /** Rejects. */
  reject(this: void, error?: unknown): void;
  /** Settles as `source` does, unless something else is first. */
  adopt(this: void, source: PromiseLike<T>): void;
  /** Runs `executor` in a microtask. If it throws or returns a rejected promise, that rejects. */
  work(
    this: void,
    executor: (resolve: Deferred<T>['resolve'], reject: Deferred<T>['reject']) => unknown,
  ): void;
  /** A Node-style callback: rejects if `error` is truthy, else resolves with `value`. */
  callback(this: void, error: unknown, value?: T): void;
}

/**
 * Creates a promise that is settled from outside.
 *
 * @example
 * const ready = createDeferred({ timeout: 5000 });
 * script.onload = () => ready.resolve();
 * await ready.promise;
 */
export function createDeferred<T = void>(options: DeferredOptions<T> = {}): Deferred<T> {
  const { strict, onSettled } = options;
  if (onSettled && typeof onSettled !== 'function') {
    throw usageError('onSettled is not a function. Pass (error, value) => void.');
  }
  const stopWatching = watchLimits(options, () => fail(limitError(options)));
  const controller = new AbortController();
  let isAnswered = false;
  let resolvePromise: (value: T) => void;
  let rejectPromise: (error: unknown) => void;

  function fulfil(value: T): void {
    if (deferred.status !== 'pending') return;
    stopWatching();
    Object.assign(deferred, { status: 'resolved', value });
    resolvePromise(value);
  }

  function fail(error: unknown): void {
    if (deferred.status !== 'pending') return;
    stopWatching();
    Object.assign(deferred, { status: 'rejected', error });
    rejectPromise(error);
    controller.abort(error);
  }

  // A native promise that is resolved with a thenable can no longer time out or be aborted.
  function follow(value: T | PromiseLike<T>): void {
    try {
      if (value === deferred.promise) throw new TypeError('A promise cannot resolve to itself');
      const then: unknown = Object(value) === value && (value as PromiseLike<T>).then;
      if (typeof then !== 'function') return fulfil(value as T);
      // The array keeps this promise from unwrapping what the thenable gives.
      new Promise<[T]>((resolve, reject) => {
        Promise.resolve()
          .then(() => void then.call(value, (next: T) => resolve([next]), reject))
          .catch(reject);
      }).then(([next]) => follow(next), fail);
    } catch (error) {
      fail(error);
    }
  }

  function answerWith<A>(settle: (argument: A) => void, mustBeFirst = false): (value: A) => void {
    return (argument) => {
      if (!isAnswered) {
        isAnswered = true;
        settle(argument);
      } else if (mustBeFirst) {
        throw usageError('a strict deferred was settled twice. Settle it once, or drop `strict`.');
      }
    };
  }

  const deferred: Deferred<T> = {
    promise: new Promise<T>((resolve, reject) => {
      resolvePromise = resolve;
      rejectPromise = reject;
    }),
    status: 'pending',
    value: undefined,
    error: undefined,
    signal: controller.signal,
    resolve: answerWith(follow, strict),
    reject: answerWith(fail, strict),
    adopt(source) {
      Promise.resolve(source).then(answerWith(fulfil), answerWith(fail));
    },
    work(executor) {
      Promise.resolve()
        .then(() => executor(deferred.resolve, deferred.reject))
        .catch(answerWith(fail));
    },
    callback: (error, value) => (error ? deferred.reject(error) : deferred.resolve(value as T)),
  };

  if (onSettled) {
    deferred.promise.then(
      (value) => onSettled(null, value),
      // A falsy first argument would read as success.
      (error) => onSettled(error || new Error('Rejected without an error', { cause: error })),
    );
  }
  if (options.signal?.aborted) fail(limitError(options));
  return deferred;
}
