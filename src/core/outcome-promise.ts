import { ignore } from './ignore.js';
import { errorOf, type Outcome } from './outcome.js';

/** A promise whose ending can also be read as a value. */
export type OutcomePromise<Result, Value = Result> = Promise<Result> & {
  /** How it ended. Never rejects, and reading it counts as handling a failure. */
  readonly outcome: Promise<Outcome<Value>>;
};

/**
 * Returns a promise, and the function that settles it, to be called once. A dismissal resolves
 * with `fallback.value` where there is a fallback, and otherwise rejects without being reported.
 */
export function createOutcomePromise<T>(fallback?: {
  value: T;
}): [promise: OutcomePromise<T>, settle: (outcome: Outcome<T>) => void] {
  let final: Outcome<T>;
  let settle!: (outcome: Outcome<T>) => void;
  let outcomePromise: Promise<Outcome<T>> | undefined;

  const promise = new Promise<T>((resolve, reject) => {
    settle = (outcome) => {
      final = outcome;
      if (outcome.status === 'resolved') return resolve(outcome.value);
      if (outcome.status === 'dismissed') {
        if (fallback) return resolve(fallback.value);
        promise.catch(ignore);
      }
      reject(errorOf(outcome));
    };
  });

  // A getter, because deriving this promise is what marks a failure as handled.
  Object.defineProperty(promise, 'outcome', {
    get: () => (outcomePromise ??= promise.catch(ignore).then(() => final)),
  });
  return [promise as OutcomePromise<T>, settle];
}
