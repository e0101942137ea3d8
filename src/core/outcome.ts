/** Why a request ended without an answer. */
export type DismissReason =
  'cancel' | 'escape' | 'backdrop' | 'abort' | 'timeout' | 'unmount' | 'replaced';

/** How a request ended, as a value to switch on instead of an exception to catch. */
export type Outcome<T> =
  | { status: 'resolved'; value: T }
  | { status: 'dismissed'; reason: DismissReason }
  | { status: 'rejected'; error: unknown };

/** An outcome without an answer. */
export type Unresolved = Exclude<Outcome<never>, { status: 'resolved' }>;

const REASONS: unknown[] = [
  'cancel',
  'escape',
  'backdrop',
  'abort',
  'timeout',
  'unmount',
  'replaced',
];

/** What a dismissed request rejects with. Recognise it with {@link isDismissed}. */
export class DismissedError extends Error {
  declare name: 'DismissedError';
  /** Why the request ended. */
  declare reason: DismissReason;

  constructor(reason: DismissReason = 'cancel') {
    super(`Dismissed: ${reason}`);
    this.name = 'DismissedError';
    this.reason = reason;
  }
}

/**
 * Tells a dismissal from a failure. Unlike `instanceof`, it works across copies of the package.
 *
 * @example
 * try { await rename.start() } catch (error) { if (!isDismissed(error)) throw error }
 */
export function isDismissed(error: unknown): error is DismissedError {
  return (error as Error | undefined)?.name === 'DismissedError';
}

/** Anything but a known reason counts as `'cancel'`, so `dismiss` can be an event handler. */
export function dismissal(reason?: unknown): Unresolved & { status: 'dismissed' } {
  return {
    status: 'dismissed',
    reason: REASONS.includes(reason) ? (reason as DismissReason) : 'cancel',
  };
}

/** A rejection without an error, or with a dismissal passed along, is a dismissal. */
export function rejection(error?: unknown): Unresolved {
  return error === undefined || isDismissed(error)
    ? dismissal(error?.reason)
    : { status: 'rejected', error };
}

/**
 * Calls `onFinal` with the final outcome. That is `outcome` itself, unless its value is a promise:
 * then it is how that promise settles.
 */
export function follow<T>(outcome: Outcome<T>, onFinal: (outcome: Outcome<T>) => void): void {
  const { value: answer } = outcome as { value?: PromiseLike<T> };
  if (typeof answer?.then !== 'function') return onFinal(outcome);
  Promise.resolve(answer).then(
    (value) => onFinal({ status: 'resolved', value }),
    (error) => onFinal(rejection(error)),
  );
}

/** What to reject a promise or abort a signal with. */
export function errorOf(outcome: Unresolved): unknown {
  return outcome.status === 'rejected' ? outcome.error : new DismissedError(outcome.reason);
}

/** Whether the user ended it without an answer, and not the app or a timeout. */
export function isDismissedByUser(outcome: Outcome<unknown>): boolean {
  return (
    outcome.status === 'dismissed' && ['cancel', 'escape', 'backdrop'].includes(outcome.reason)
  );
}
