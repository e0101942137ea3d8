import type { WaitOptions } from '../core/wait-options.js';
import type { OutcomePromise } from '../core/outcome-promise.js';

/** Options of `start`. A `signal` dismisses with `'abort'`, a `timeout` with `'timeout'`. */
export interface StartOptions extends WaitOptions {
  /**
   * Wait for earlier requests, instead of dismissing the current one with `'replaced'`.
   * @default false
   */
  queue?: boolean | undefined;
}

/** One request that waits for its answer. Its functions settle this request and no other. */
export interface DeferredRequest<Result = void, Input = void> {
  /** Unique within its hook. Use it as the modal's `key`, so each request gets fresh state. */
  readonly id: number;
  /** What was passed to `start`. */
  readonly input: Input;
  /** Aborts when the request ends without being resolved. */
  readonly signal: AbortSignal;
  /** Answers the request. */
  resolve(this: void, value: Result): void;
  /** Fails the request. Without an error, it is a dismissal (`'cancel'`). */
  reject(this: void, error?: unknown): void;
  /** Rejects with a `DismissedError`. Anything but a `DismissReason` counts as `'cancel'`. */
  dismiss(this: void, reason?: unknown): void;
}

/** What `useDeferred` knows about its latest request. */
export interface DeferredState<Result, Input> {
  /** The request that waits for an answer, or `null`. */
  readonly request: DeferredRequest<Result, Input> | null;
  /** Where the latest request stands. */
  readonly status: 'idle' | 'pending' | 'resolved' | 'rejected' | 'dismissed';
  /** Whether a request is waiting. */
  readonly isPending: boolean;
  /** The latest request's answer, if it was resolved. */
  readonly value?: Result | undefined;
  /** The latest request's error, if it was rejected. A dismissal leaves it `undefined`. */
  readonly error?: unknown;
}

/** What `useDeferred` returns. Its functions keep their identity. */
export interface UseDeferredResult<Result = void, Input = void> extends DeferredState<
  Result,
  Input
> {
  /** Begins a request. The promise rejects with a `DismissedError` if it is dismissed. */
  start(this: void, input: Input, options?: StartOptions): OutcomePromise<Result>;
  /** Resolves the current request, if there is one. */
  resolve(this: void, value: Result): void;
  /** Rejects the current request, if there is one. Without an error, it is a dismissal. */
  reject(this: void, error?: unknown): void;
  /** Dismisses the current request, if there is one. Can be passed straight to `onClick`. */
  dismiss(this: void, reason?: unknown): void;
}
