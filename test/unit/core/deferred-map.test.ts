// @vitest-environment node
import { createDeferredMap } from 'react-deferred-ui/core';
import { expect, it } from 'vitest';
import { countingController, isPending } from '../support/promises';

const error = new Error('No');

it('answers everyone who waits on a key, and nobody else', async () => {
  const { wait, resolve } = createDeferredMap();
  const [first, second, other] = [wait(1), wait(1), wait(2)];
  expect(resolve(1, 'one')).toBe(true);
  expect(await Promise.all([first, second])).toEqual(['one', 'one']);
  expect(await isPending(other)).toBe(true);
});

it('keeps no reply that nobody was waiting for', async () => {
  const map = createDeferredMap();
  expect([map.resolve(1, 'early'), map.reject(1, error)]).toEqual([false, false]);
  expect(await isPending(map.wait(1))).toBe(true);
});

it('rejects one key or all, and stays usable', async () => {
  const map = createDeferredMap();
  const results = Promise.allSettled([map.wait(1), map.wait(2), map.wait(3)]);
  expect(map.reject(1, 'one')).toBe(true);
  expect(map.size).toBe(2);
  map.rejectAll('all');
  expect((await results).map(({ reason }) => reason)).toEqual(['one', 'all', 'all']);
  expect(map.size).toBe(0);
  const again = map.wait(1);
  map.resolve(1, 'again');
  expect(await again).toBe('again');
});

it('lets each waiter give up alone, and forgets the key with the last', async () => {
  const map = createDeferredMap();
  const controller = countingController();
  const patient = map.wait(1, { signal: controller.signal });
  await expect(map.wait(1, { timeout: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(map.size).toBe(1);
  controller.abort(error);
  expect([map.size, map.resolve(1, 'late'), controller.listeners.size]).toEqual([0, false, 0]);
  await expect(patient).rejects.toBe(error);
});

it('registers nobody for an aborted signal or a bad timeout', async () => {
  const map = createDeferredMap();
  await expect(map.wait(1, { signal: AbortSignal.abort(error) })).rejects.toBe(error);
  expect(() => map.wait(1, { timeout: -1 })).toThrow('timeout');
  expect(map.size).toBe(0);
});
