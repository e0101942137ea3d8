import { watchLimits } from '../core/limits.js';
import { remove } from '../core/list.js';
import { createObservable, type Observable } from '../core/observable.js';
import { createOutcomePromise, type OutcomePromise } from '../core/outcome-promise.js';
import { dismissal, errorOf, rejection, type Outcome } from '../core/outcome.js';
import { createLifetime, type Lifetime } from './lifetime.js';
import type { DeferredRequest, DeferredState, StartOptions, UseDeferredResult } from './types.js';

/** Creates the state behind one `useDeferred`. */
export function createRequestStore<Result, Input>(): [
  state: Observable<UseDeferredResult<Result, Input>>,
  lifetime: Lifetime,
] {
  // The first is the current request; the others wait their turn.
  const line: DeferredRequest<Result, Input>[] = [];
  let lastId = 0;

  const lifetime = createLifetime(() => {
    while (line[0]) line.at(-1)?.dismiss('unmount');
  });
  const actions: Omit<UseDeferredResult<Result, Input>, keyof DeferredState<Result, Input>> = {
    start,
    resolve: (value) => line[0]?.resolve(value),
    reject: (error) => line[0]?.reject(error),
    dismiss: (reason) => line[0]?.dismiss(reason),
  };
  const state = createObservable(describe({ status: 'idle' }));

  function describe(
    latest?: Outcome<Result> | { status: 'idle' },
  ): UseDeferredResult<Result, Input> {
    const [request = null] = line;
    return {
      ...actions,
      request,
      isPending: !!request,
      status: 'pending',
      ...(!request && latest),
    };
  }

  function start(input: Input, options: StartOptions = {}): OutcomePromise<Result> {
    const stopWatching = watchLimits(options, (limit) => request.dismiss(limit));
    const [promise, settle] = createOutcomePromise<Result>();
    const controller = new AbortController();
    let isSettled = false;

    function end(outcome: Outcome<Result>): void {
      if (isSettled) return;
      isSettled = true;
      stopWatching();
      remove(line, request);
      if (state.get().request === request) state.set(describe(outcome));
      settle(outcome);
      if (outcome.status !== 'resolved') controller.abort(errorOf(outcome));
    }

    const request: DeferredRequest<Result, Input> = {
      id: ++lastId,
      input,
      signal: controller.signal,
      resolve: (value) => end({ status: 'resolved', value }),
      reject: (error) => end(rejection(error)),
      dismiss: (reason) => end(dismissal(reason)),
    };

    if (lifetime.isGone) request.dismiss('unmount');
    else if (options.signal?.aborted) request.dismiss('abort');
    else if (options.queue && line[0]) line.push(request);
    else {
      // In this order, because the replaced request's abort listeners may start another.
      line.unshift(request);
      state.set(describe());
      line[1]?.dismiss('replaced');
    }
    return promise;
  }

  return [state, lifetime];
}
