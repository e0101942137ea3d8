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

const OUTCOME = /* @__PURE__ */ Symbol();

/**
 * The getter of `outcome`, whose reading marks a failure as handled. All promises share it: with a
 * getter of its own, each would have a shape of its own, which engines are slow to read.
 */
function readOutcome(this: Promise<unknown> & { [OUTCOME]?: unknown }): unknown {
  this.catch(ignore);
  return this[OUTCOME];
}

/**
 * Creates a promise with an `outcome`. A dismissal resolves it with `dismissedAs` where there is a
 * fallback, and otherwise rejects it without being reported.
 */
export function createOutcomePromise<T>(fallback?: { dismissedAs: T }): Settleable<T> {
  let settle!: Settleable<T>['settle'];
  let report: typeof settle;

  const promise: Promise<T> & { [OUTCOME]?: unknown } = new Promise((resolve, reject) => {
    settle = (outcome) => {
      report(outcome);
      if (outcome.status === 'resolved') resolve(outcome.value);
      else if (outcome.status === 'rejected') reject(outcome.error);
      else if (fallback) resolve(fallback.dismissedAs);
      else {
        promise.catch(ignore);
        reject(errorOf(outcome));
      }
    };
  });

  promise[OUTCOME] = new Promise((resolve) => (report = resolve));
  Object.defineProperty(promise, 'outcome', { get: readOutcome });
  return { promise: promise as OutcomePromise<T>, settle };
}
