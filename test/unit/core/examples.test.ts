// @vitest-environment node
import { createDeferred } from 'react-deferred-ui/core';
import { expect, it, vi } from 'vitest';
import { tick } from '../support/promises';
import { createPool } from '../../../docs/examples/core/pool';
import { connect } from '../../../docs/examples/core/replies';
import { loadAll } from '../../../docs/examples/core/timeouts';

it('times out each promise of several, and cancels only the work that is late', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const load = vi.fn(async (url) => (url === 'slow' ? createDeferred().promise : url));
  const all = loadAll(['quick', 'slow'], load);
  await tick();
  vi.advanceTimersByTime(5000);
  await expect(all).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(load.mock.calls.map(([, signal]) => signal.aborted)).toEqual([false, true]);
});

it('matches replies that come out of order', async () => {
  const worker = { postMessage: vi.fn() };
  const ask = connect(worker);
  const replies = Promise.all([ask('a'), ask('b')]);
  for (const [{ id, question }] of worker.postMessage.mock.calls.toReversed()) {
    worker.onmessage({ data: { id, result: question.toUpperCase() } });
  }
  expect(await replies).toEqual(['A', 'B']);
});

it('hands a worker on to the next job, also after a failure', async () => {
  const run = createPool(['only']);
  const jobs = [run(() => Promise.reject('failed')), run(async (worker) => worker)];
  expect(await Promise.allSettled(jobs)).toMatchObject([{ reason: 'failed' }, { value: 'only' }]);
});
