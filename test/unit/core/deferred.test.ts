// @vitest-environment node
import { createDeferred } from 'react-deferred-ui/core';
import { describe, expect, it, vi } from 'vitest';
import { countingController, isPending, tick } from '../support/promises';

const error = new Error('No');

describe('settling', () => {
  it('resolves through a detached function, and ignores what comes after', async () => {
    const deferred = createDeferred();
    const { resolve, reject, promise } = deferred;
    expect(deferred.status).toBe('pending');
    resolve(1);
    resolve(2);
    reject(error);
    expect(deferred).toMatchObject({ status: 'resolved', value: 1, error: undefined });
    expect(await promise).toBe(1);
    expect(deferred.signal.aborted).toBe(false);
  });

  it('rejects, and aborts its signal with the error', async () => {
    const deferred = createDeferred();
    deferred.reject(error);
    expect(deferred).toMatchObject({ status: 'rejected', value: undefined, error });
    expect(deferred.signal.reason).toBe(error);
    await expect(deferred.promise).rejects.toBe(error);
  });

  it('hands out a native promise with no way to settle it', () => {
    const { promise } = createDeferred();
    expect(Object.getPrototypeOf(promise)).toBe(Promise.prototype);
    expect(Object.getOwnPropertyNames(promise)).toEqual([]);
  });

  it('stays pending while it follows a thenable, and takes no other answer', async () => {
    const [deferred, source] = [createDeferred(), createDeferred()];
    deferred.resolve(source.promise);
    deferred.resolve('late');
    await tick();
    expect(deferred.status).toBe('pending');
    source.resolve('followed');
    expect(await deferred.promise).toBe('followed');
    expect(deferred.value).toBe('followed');
  });

  it('throws on a second answer when strict', async () => {
    const deferred = createDeferred({ strict: true });
    deferred.resolve(1);
    expect(() => deferred.resolve(2)).toThrow(/react-deferred-ui: .*settled twice/);
    expect(() => deferred.reject(error)).toThrow(/settled twice/);
    expect(await deferred.promise).toBe(1);
  });
});

describe('adopt, work and callback', () => {
  it('adopts a source unless something else is first', async () => {
    const [first, second, failing] = [createDeferred(), createDeferred(), createDeferred()];
    first.adopt(Promise.resolve('adopted'));
    second.adopt(Promise.reject(error));
    second.resolve('direct');
    failing.adopt(Promise.reject(error));
    await expect(failing.promise).rejects.toBe(error);
    expect(await Promise.all([first.promise, second.promise])).toEqual(['adopted', 'direct']);
  });

  it('runs work later', async () => {
    const { work, promise } = createDeferred();
    const executor = vi.fn((resolve) => resolve('worked'));
    work(executor);
    expect(executor).not.toHaveBeenCalled();
    expect(await promise).toBe('worked');
  });

  it.each([
    [
      'throws',
      () => {
        throw error;
      },
    ],
    ['returns a rejected promise', () => Promise.reject(error)],
    ['calls reject', (_, reject) => reject(error)],
  ])('rejects when work %s', async (_, executor) => {
    const { work, promise } = createDeferred();
    work(executor);
    await expect(promise).rejects.toBe(error);
  });

  it('does not resolve with what work returns', async () => {
    const { work, promise } = createDeferred();
    work(() => 'ignored');
    expect(await isPending(promise)).toBe(true);
  });

  it('serves as a Node-style callback', async () => {
    const [good, bad] = [createDeferred(), createDeferred()];
    good.callback(null, 'data');
    bad.callback(error, 'data');
    await expect(bad.promise).rejects.toBe(error);
    expect(await good.promise).toBe('data');
  });

  it('calls onSettled once, asynchronously, and counts that as handling', async () => {
    const onSettled = vi.fn();
    createDeferred({ onSettled }).resolve('value');
    createDeferred({ onSettled }).reject(error);
    createDeferred({ onSettled }).reject();
    expect(onSettled).not.toHaveBeenCalled();
    await tick();
    expect(onSettled.mock.calls).toEqual([[null, 'value'], [error], [expect.any(Error)]]);
  });
});

describe('signal and timeout', () => {
  it("rejects with the signal's reason, also if it had aborted before", async () => {
    const controller = new AbortController();
    const before = createDeferred({ signal: controller.signal });
    controller.abort(error);
    const after = createDeferred({ signal: controller.signal });
    await Promise.all([before, after].map(({ promise }) => expect(promise).rejects.toBe(error)));
  });

  it('times out while following a thenable', async () => {
    const deferred = createDeferred({ timeout: 0 });
    deferred.resolve(new Promise(() => {}));
    await expect(deferred.promise).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(deferred.signal.aborted).toBe(true);
  });

  it('aborts while following a thenable', async () => {
    const controller = new AbortController();
    const deferred = createDeferred({ signal: controller.signal });
    deferred.resolve(new Promise(() => {}));
    controller.abort(error);
    await expect(deferred.promise).rejects.toBe(error);
  });

  it('does not throw when a strict deferred has lost to a limit', async () => {
    const deferred = createDeferred({ strict: true, timeout: 0 });
    await expect(deferred.promise).rejects.toThrow('Timed out');
    expect(() => deferred.resolve('late')).not.toThrow();
    expect(deferred.status).toBe('rejected');
  });

  it('waits the whole of a timeout too long for setTimeout, and for ever on Infinity', () => {
    vi.useFakeTimers();
    const onSettled = () => {};
    const long = createDeferred({ timeout: 2 ** 32, onSettled });
    const endless = createDeferred({ timeout: Infinity, onSettled });
    vi.advanceTimersByTime(2 ** 32 - 1);
    expect(long.status).toBe('pending');
    vi.advanceTimersByTime(1);
    expect([long.status, endless.status, vi.getTimerCount()]).toEqual(['rejected', 'pending', 0]);
  });

  it.each([-1, NaN, '100', null])('refuses the timeout %o, and names the fix', (timeout) => {
    expect(() => createDeferred({ timeout })).toThrow(
      /^react-deferred-ui: timeout .* 0 to Infinity/,
    );
  });

  it('refuses a controller in place of its signal', () => {
    expect(() => createDeferred({ signal: new AbortController() })).toThrow('controller.signal');
  });

  it('leaves no timer or listener once settled', () => {
    vi.useFakeTimers();
    const { signal, listeners } = countingController();
    const deferred = createDeferred({ signal, timeout: 1000 });
    expect([vi.getTimerCount(), listeners.size]).toEqual([1, 1]);
    deferred.resolve();
    expect([vi.getTimerCount(), listeners.size]).toEqual([0, 0]);
  });
});
