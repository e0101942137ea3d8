import { createDeferred } from 'react-deferred-ui';

/** Stands in for a request. */
export function request<T = void>(reply?: T, signal?: AbortSignal, ms = 600): Promise<T> {
  const { promise, resolve } = createDeferred<T>({ signal });
  setTimeout(() => resolve(reply as T), ms);
  return promise;
}

/** Returns a request that fails on every other try, starting with the first. */
export function unreliable<T = void>(reply?: T): (signal: AbortSignal) => Promise<T> {
  let tries = 0;
  return async (signal) => {
    await request(undefined, signal);
    if (tries++ % 2 === 0) throw new Error('The server did not answer. Nothing was changed.');
    return reply as T;
  };
}
