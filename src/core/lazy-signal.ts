import { createSharedGetter } from './getter.js';
import { errorOf, type Outcome, type Unresolved } from './outcome.js';

/** A call's signal, which aborts when the call ends without an answer. */
export interface LazySignal {
  read(this: void): AbortSignal;
  /** Tells it how the call has ended. */
  end(outcome: Outcome<unknown>): void;
}

/** Gives an object its `signal` property. */
export const addSignal = /* @__PURE__ */ createSharedGetter('signal', { enumerable: true });

/** Creates the signal only when it is read, because few are, and a controller is costly. */
export function createLazySignal(): LazySignal {
  let controller: AbortController | undefined;
  let ending: Unresolved | undefined;
  return {
    read() {
      controller ??= new AbortController();
      if (ending) controller.abort(errorOf(ending));
      return controller.signal;
    },
    end(outcome) {
      if (outcome.status === 'resolved') return;
      ending = outcome;
      controller?.abort(errorOf(outcome));
    },
  };
}
