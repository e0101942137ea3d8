import { createDeferredQueue } from 'react-deferred-ui/core';

export function createPool<W>(workers: W[]) {
  const idle = createDeferredQueue<W>();
  workers.forEach(idle.put);

  return async function run<T>(job: (worker: W) => Promise<T>, signal?: AbortSignal) {
    const worker = await idle.take({ signal });
    try {
      return await job(worker);
    } finally {
      idle.put(worker);
    }
  };
}
