export { createDeferred, type Deferred, type DeferredOptions } from './deferred.js';
export { createDeferredMap, type DeferredMap } from './deferred-map.js';
export { createDeferredQueue, type DeferredQueue } from './deferred-queue.js';
export type { WaitOptions } from './wait-options.js';
export type { OutcomePromise } from './outcome-promise.js';
export { DismissedError, isDismissed, type DismissReason, type Outcome } from './outcome.js';
