// @vitest-environment node
import { createDeferredQueue } from 'react-deferred-ui/core';
import { expect, it } from 'vitest';

const error = new Error('No');

it('serves takers and items in order, whichever come first', async () => {
  const { put, take } = createDeferredQueue();
  const early = [take(), take()];
  [1, 2, undefined, 4].forEach((item) => put(item));
  expect(await Promise.all([...early, take(), take()])).toEqual([1, 2, undefined, 4]);
});

it('gives no item to a taker who gave up', async () => {
  const queue = createDeferredQueue();
  const controller = new AbortController();
  const gone = queue.take({ signal: controller.signal });
  controller.abort(error);
  queue.put('item');
  await expect(gone).rejects.toBe(error);
  await expect(queue.take({ signal: controller.signal })).rejects.toBe(error);
  expect(await queue.take({ timeout: 0 })).toBe('item');
  await expect(queue.take({ timeout: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
});

it('rejects present takers when it closes', async () => {
  const queue = createDeferredQueue();
  const waiting = queue.take();
  queue.close();
  await expect(waiting).rejects.toThrow('closed');
});

it('hands out what it holds before it rejects future takers', async () => {
  const queue = createDeferredQueue();
  queue.put('last');
  queue.close(error);
  queue.close(new Error('Second'));
  expect(await queue.take()).toBe('last');
  await expect(queue.take()).rejects.toBe(error);
});

it('refuses an item once closed, instead of losing it', () => {
  const queue = createDeferredQueue();
  queue.close();
  expect(() => queue.put(1)).toThrow(/react-deferred-ui: put\(\)/);
});
