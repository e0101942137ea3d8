import { ignore } from '../core/ignore.js';
import { addSignal, createLazySignal } from '../core/lazy-signal.js';
import { createObservable, type Observable } from '../core/observable.js';
import { createOutcomePromise, type OutcomePromise } from '../core/outcome-promise.js';
import { dismissal, follow, rejection, type Outcome } from '../core/outcome.js';
import { createQueue } from '../core/queue.js';
import { watchLimits } from '../core/wait-options.js';
import { createLifetime, type Lifetime } from './lifetime.js';
import type { DeferredRequest, StartOptions, UseDeferredResult } from './types.js';

/** The state behind one `useDeferred`. */
interface RequestStore<Result, Input> {
  state: Observable<UseDeferredResult<Result, Input>>;
  lifetime: Lifetime;
}

/** Creates a store without a request. */
export function createRequestStore<Result, Input>(): RequestStore<Result, Input> {
  const queued = createQueue<DeferredRequest<Result, Input>>();
  let current: DeferredRequest<Result, Input> | undefined;
  let lastId = 0;

  const lifetime = createLifetime(() => {
    while (current) current.dismiss('unmount');
  });
  const actions = {
    start,
    resolve: (value: Result) => current?.resolve(value),
    reject: (error: unknown) => current?.reject(error),
    dismiss: (reason: unknown) => current?.dismiss(reason),
  };
  const state = createObservable(describe({ status: 'idle' }));

  function describe(
    latest?: Outcome<Result> | { status: 'idle' },
  ): UseDeferredResult<Result, Input> {
    return {
      ...actions,
      request: current ?? null,
      isPending: !!current,
      status: 'pending',
      ...(!current && latest),
    };
  }

  function start(input: Input, options: StartOptions = {}): OutcomePromise<Result> {
    const stopWatching = watchLimits(options, (limit) => request.dismiss(limit));
    const { promise, settle } = createOutcomePromise<Result>();
    const signal = createLazySignal();
    let leaveQueue: () => void = ignore;
    let isAnswered = false;

    function end(answer: Outcome<Result>): void {
      if (isAnswered) return;
      isAnswered = true;
      stopWatching();
      leaveQueue();
      if (current === request) {
        current = queued.first();
        state.set(describe());
      }
      const newestId = lastId;
      follow(answer, (outcome) => {
        // An answer that was a promise may arrive after a later request's.
        if (!current && lastId === newestId) state.set(describe(outcome));
        settle(outcome);
        signal.end(outcome);
      });
    }

    const fields = {
      id: ++lastId,
      input,
      resolve: (value: Result) => end({ status: 'resolved', value }),
      reject: (error?: unknown) => end(rejection(error)),
      dismiss: (reason?: unknown) => end(dismissal(reason)),
    };
    const request: DeferredRequest<Result, Input> = addSignal(fields, signal.read);

    if (lifetime.isUnmounted) request.dismiss('unmount');
    else if (options.signal?.aborted) request.dismiss('abort');
    else if (options.queue && current) leaveQueue = queued.add(request);
    else {
      // In this order, because the replaced request's abort listeners may start another.
      const replaced = current;
      current = request;
      state.set(describe());
      replaced?.dismiss('replaced');
    }
    return promise;
  }

  return { state, lifetime };
}
