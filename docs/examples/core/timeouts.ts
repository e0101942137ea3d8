import { createDeferred } from 'react-deferred-ui/core';

export function loadAll<T>(urls: string[], load: (url: string, signal: AbortSignal) => Promise<T>) {
  return Promise.all(
    urls.map((url) => {
      const { promise, signal, adopt } = createDeferred<T>({ timeout: 5000 });
      adopt(load(url, signal)); // the signal aborts when the time is up
      return promise;
    }),
  );
}
