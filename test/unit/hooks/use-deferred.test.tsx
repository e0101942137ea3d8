import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { Suspense, useEffect } from 'react';
import { isDismissed, useDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { acting, advance, dismissed, fakeTimers, flush, outcomeOf, resolved } from '../support/app';
import { countingController, isCollected, unhandledDuring } from '../support/promises';

const error = new Error('No');

function setup() {
  const { result, unmount, rerender } = renderHook(() => useDeferred());
  return { hook: result, start: acting(result.current.start), unmount, rerender };
}

describe('one request', () => {
  it('goes from idle to pending to resolved', async () => {
    const { hook, start } = setup();
    expect(hook.current).toMatchObject({ status: 'idle', isPending: false, request: null });
    const call = start('input');
    const { request } = hook.current;
    expect(hook.current).toMatchObject({ status: 'pending', isPending: true });
    expect(request.input).toBe('input');
    await flush(() => hook.current.resolve('answer'));
    expect(await call).toBe('answer');
    expect(await call.outcome).toEqual(resolved('answer'));
    expect(hook.current).toMatchObject({ status: 'resolved', value: 'answer', request: null });
    expect(request.signal.aborted).toBe(false);
    start();
    expect(hook.current.value).toBeUndefined();
  });

  it("rejects with the error, and aborts the request's signal", async () => {
    const { hook, start } = setup();
    const call = start();
    const { signal } = hook.current.request;
    const { outcome } = call;
    await flush(() => hook.current.reject(error));
    await expect(call).rejects.toBe(error);
    expect(await outcome).toEqual({ status: 'rejected', error });
    expect(hook.current).toMatchObject({ status: 'rejected', error });
    expect(signal.reason).toBe(error);
  });

  it('takes reject() without an error for a dismissal', async () => {
    const { hook, start } = setup();
    const call = start();
    await flush(() => hook.current.reject());
    await expect(call).rejects.toSatisfy(isDismissed);
    expect(await call.outcome).toEqual(dismissed('cancel'));
    expect(hook.current.status).toBe('dismissed');
  });

  it('takes dismiss as a click handler, and keeps a known reason', async () => {
    const { hook, start } = setup();
    render(<button onClick={hook.current.dismiss} />);
    const clicked = start();
    fireEvent.click(screen.getByRole('button'));
    const escaped = start();
    await flush(() => hook.current.dismiss('escape'));
    expect(await clicked.outcome).toEqual(dismissed('cancel'));
    expect(await escaped.outcome).toEqual(dismissed('escape'));
  });

  it('does nothing when there is no request to settle', async () => {
    const { hook } = setup();
    const { resolve, reject, dismiss } = hook.current;
    await flush(() => [resolve(1), reject(error), dismiss()]);
    expect(hook.current.status).toBe('idle');
  });

  it('keeps the identity of its functions', () => {
    const { hook, start, rerender } = setup();
    const before = hook.current;
    start();
    rerender();
    for (const name of ['start', 'resolve', 'reject', 'dismiss']) {
      expect(hook.current[name]).toBe(before[name]);
    }
  });
});

describe('several requests', () => {
  it('replaces the current request, whose functions cannot answer the new one', async () => {
    const { hook, start } = setup();
    const first = start('first');
    const stale = hook.current.request;
    const second = start('second');
    await flush(() => [stale.resolve('stale'), stale.reject(error), stale.dismiss()]);
    expect(await outcomeOf(first)).toEqual(dismissed('replaced'));
    expect(await outcomeOf(second)).toBe('pending');
    expect(hook.current.request.id).not.toBe(stale.id);
  });

  it('lets queued requests wait their turn, or give up while waiting', async () => {
    const { hook, start } = setup();
    const controller = new AbortController();
    const calls = [
      start('a'),
      start('b', { queue: true, signal: controller.signal }),
      start('c', { queue: true }),
    ];
    await flush(() => controller.abort());
    for (const input of ['a', 'c']) {
      expect(hook.current.request.input).toBe(input);
      await flush(() => hook.current.resolve(input));
    }
    expect(await Promise.all(calls.map((call) => call.outcome))).toEqual([
      resolved('a'),
      dismissed('abort'),
      resolved('c'),
    ]);
  });

  it('leaves the current request alone when a new one is refused', async () => {
    const { hook, start } = setup();
    const current = start();
    expect(await start(0, { signal: AbortSignal.abort() }).outcome).toEqual(dismissed('abort'));
    expect(() => hook.current.start(0, { timeout: -5 })).toThrow(/timeout is -5\. Pass/);
    expect(await outcomeOf(current)).toBe('pending');
  });
});

describe('lifetime', () => {
  it('dismisses current, queued and later requests on unmount', async () => {
    const { start, unmount } = setup();
    const calls = [start(), start(0, { queue: true })];
    // Otherwise the cleanup of StrictMode's rehearsal would count as a second unmount.
    await flush();
    await flush(unmount);
    for (const call of [...calls, start()]) {
      expect(await outcomeOf(call)).toEqual(dismissed('unmount'));
    }
  });

  it("keeps a request from a child's first effect", async () => {
    const calls = [];
    function Child({ start }) {
      useEffect(() => void (calls.length || calls.push(start())), [start]);
      return null;
    }
    function Parent() {
      const { start, request } = useDeferred();
      return [<Child key="child" start={start} />, request && 'Open'];
    }
    render(<Parent />);
    expect(await outcomeOf(calls[0])).toBe('pending');
    expect(screen.getByText('Open')).toBeVisible();
  });

  it('keeps its request while the component suspends again', async () => {
    let hook;
    const never = new Promise(() => {});
    function Owner({ suspends }) {
      hook = useDeferred();
      if (suspends) throw never;
      return null;
    }
    const tree = (suspends) => (
      <Suspense fallback="Waiting">
        <Owner suspends={suspends} />
      </Suspense>
    );
    const view = render(tree(false));
    const call = acting(hook.start)();
    view.rerender(tree(true));
    expect(screen.getByText('Waiting')).toBeVisible();
    expect(await outcomeOf(call)).toBe('pending');
    await flush(view.unmount);
    expect(await outcomeOf(call)).toEqual(dismissed('unmount'));
  });

  it('times out, and leaves no timer or listener', async () => {
    fakeTimers();
    const { hook, start } = setup();
    const { signal, listeners } = countingController();
    const late = start(0, { timeout: 100, signal });
    await advance(100);
    expect(await outcomeOf(late)).toEqual(dismissed('timeout'));
    start(0, { timeout: 100, signal });
    await flush(() => hook.current.resolve());
    expect([vi.getTimerCount(), listeners.size]).toEqual([0, 0]);
  });

  it("lets go of a settled request's input", async () => {
    const { hook, start, rerender } = setup();
    const input = new WeakRef({});
    start(input.deref());
    await flush(() => hook.current.resolve());
    // React keeps the render before the last.
    rerender();
    expect(await isCollected(input)).toBe(true);
  });
});

describe('unhandled rejections', () => {
  it('raises none for a dismissal, and a late await still sees it', async () => {
    const { hook, start } = setup();
    const call = start();
    expect(await unhandledDuring(() => flush(() => hook.current.dismiss()))).toEqual([]);
    await expect(call).rejects.toSatisfy(isDismissed);
  });

  it('raises one for a failure, unless the outcome was read', async () => {
    const { hook, start } = setup();
    const fail = () => flush(() => hook.current.reject(error));
    start();
    expect(await unhandledDuring(fail)).toEqual([error]);
    void start().outcome;
    expect(await unhandledDuring(fail)).toEqual([]);
  });
});
