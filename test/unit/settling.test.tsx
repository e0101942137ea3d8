import { renderHook } from '@testing-library/react';
import { createDeferred, createDeferredQueue, useDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import {
  acting,
  createProbe,
  dismissed,
  flush,
  outcomeOf,
  renderApp,
  resolved,
} from './support/app';
import { countingController } from './support/promises';

const error = new Error('No');

function renderDeferred() {
  const { result, unmount } = renderHook(() => useDeferred());
  return { hook: result, start: acting(result.current.start), unmount };
}

describe('an answer that is a promise', () => {
  it.each([
    ['resolve', 'saved', resolved('saved')],
    ['reject', error, { status: 'rejected', error }],
  ])('decides the outcome of a request when it comes to %s', async (how, argument, outcome) => {
    const { hook, start } = renderDeferred();
    const [call, work] = [start(), createDeferred()];
    await flush(() => hook.current.resolve(work.promise));
    expect(await outcomeOf(call)).toBe('pending');
    expect(hook.current).toMatchObject({ request: null, status: 'pending' });
    await flush(() => work[how](argument));
    expect(await outcomeOf(call)).toEqual(outcome);
    expect(hook.current).toMatchObject(outcome);
  });

  it("does not overwrite a later request's status", async () => {
    const { hook, start } = renderDeferred();
    const work = createDeferred();
    start();
    await flush(() => hook.current.resolve(work.promise));
    start();
    await flush(hook.current.dismiss);
    await flush(() => work.resolve('late'));
    expect(hook.current.status).toBe('dismissed');
  });

  it('decides the outcome of a dialog', async () => {
    const probe = createProbe();
    const app = renderApp({ components: { confirm: probe.View } });
    const failing = app.open(probe.View);
    void failing.outcome;
    await flush(() => probe.dialog.resolve(Promise.reject(error)));
    expect(await outcomeOf(failing)).toEqual({ status: 'rejected', error });
    const refused = app.confirm('T');
    await flush(() => probe.dialog.resolve(Promise.resolve(false)));
    expect(await outcomeOf(refused)).toEqual(resolved(false));
  });
});

it("forgets the last request's value for a start whose signal has aborted", async () => {
  const { hook, start } = renderDeferred();
  start();
  await flush(() => hook.current.resolve('old'));
  start(undefined, { signal: AbortSignal.abort() });
  expect([hook.current.status, hook.current.value]).toEqual(['dismissed', undefined]);
});

it('settles on an unmount while queueMicrotask is faked, as Jest does', async () => {
  const { start, unmount } = renderDeferred();
  const call = start();
  await flush();
  vi.useFakeTimers({ toFake: ['queueMicrotask'] });
  unmount();
  expect(await call.outcome).toEqual(dismissed('unmount'));
});

it('serves any number of waits on one signal with one listener', async () => {
  const controller = countingController();
  const queue = createDeferredQueue();
  const takes = [1, 2, 3].map(() => queue.take({ signal: controller.signal }));
  expect(controller.listeners.size).toBe(1);
  queue.put('first');
  controller.abort(error);
  const results = await Promise.allSettled(takes);
  expect(results.map(({ value, reason }) => value ?? reason)).toEqual(['first', error, error]);
  expect(controller.listeners.size).toBe(0);
});

it.each([
  ['resolve', 'yes', [false, undefined]],
  ['reject', error, [true, error]],
  ['dismiss', 'escape', [true, expect.objectContaining({ reason: 'escape' })]],
])('gives a signal that is first read after %s its ending', async (how, argument, expected) => {
  const { hook, start } = renderDeferred();
  const probe = createProbe();
  void start().outcome;
  void renderApp().open(probe.View).outcome;
  for (const handle of [hook.current.request, probe.dialog]) {
    await flush(() => handle[how](argument));
    expect([handle.signal.aborted, handle.signal.reason]).toEqual(expected);
  }
});
