export * from './core/index.js';

export type { DeferredRequest, StartOptions, UseDeferredResult } from './hooks/types.js';
export { useDeferred } from './hooks/use-deferred.js';
