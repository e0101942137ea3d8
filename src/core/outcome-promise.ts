import { createSharedGetter } from './getter.js';
import { ignore } from './ignore.js';
import { errorOf, type Outcome } from './outcome.js';

/** A promise whose ending can also be read as a value. */
export type OutcomePromise<Result, Value = Result> = Promise<Result> & {
  /** How it ended. Never rejects, and reading it counts as handling a failure. */
  readonly outcome: Promise<Outcome<Value>>;
};

/** An {@link OutcomePromise}, and the function that settles it, to be called once. */
interface Settleable<T> {
  promise: OutcomePromise<T>;
  settle(outcome: Outcome<T>): void;
}

// A getter, because attaching the handlers at once would hide every unhandled rejection.
const addOutcome = /* @__PURE__ */ createSharedGetter('outcome', { enumerable: false });

/**
 * Creates a promise with an `outcome`. A dismissal resolves it with `dismissedAs` where there is a
 * fallback, and otherwise rejects it without being reported.
 */
export function createOutcomePromise<T>(fallback?: { dismissedAs: T }): Settleable<T> {
  let settle!: Settleable<T>['settle'];
  let ending: Outcome<T>;
  let outcome: Promise<Outcome<T>> | undefined;

  const promise = new Promise<T>((resolve, reject) => {
    settle = (final) => {
      ending = final;
      if (final.status === 'resolved') resolve(final.value);
      else if (final.status === 'rejected') reject(final.error);
      else if (fallback) resolve(fallback.dismissedAs);
      else {
        promise.catch(ignore);
        reject(errorOf(final));
      }
    };
  });
  const readEnding = (): Outcome<T> => ending;
  const readOutcome = (): Promise<Outcome<T>> => (outcome ??= promise.then(readEnding, readEnding));
  return { promise: addOutcome(promise, readOutcome), settle };
}
