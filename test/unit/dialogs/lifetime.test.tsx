import { render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect } from 'react';
import { ConfirmProvider, createDialogs, useConfirm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import {
  acting,
  advance,
  click,
  createProbe,
  dismissed,
  fakeTimers,
  flush,
  outcomeOf,
  renderApp,
  resolved,
} from '../support/app';
import { countingController, isCollected, isPending } from '../support/promises';

describe('the caller', () => {
  it('takes its dialogs with it, and has later calls dismissed', async () => {
    fakeTimers();
    const app = renderApp();
    const calls = [
      app.confirm({ title: 'A', queue: true }),
      app.prompt({ title: 'B', queue: true }),
    ];
    await advance(5000);
    await app.unmountCaller();
    calls.push(app.alert('C'));
    expect(await Promise.all(calls)).toEqual([false, null, undefined]);
    for (const call of calls) expect(await call.outcome).toEqual(dismissed('unmount'));
    expect(document.querySelector('dialog')).toBeNull();
  });

  it('is outlived with keepOnUnmount, also by a later call', async () => {
    const app = renderApp();
    const before = app.confirm({ title: 'A', keepOnUnmount: true });
    await app.unmountCaller();
    await click('Confirm');
    const after = app.confirm({ title: 'B', keepOnUnmount: true });
    await click('Confirm');
    expect([await before, await after]).toEqual([true, true]);
  });

  it.each([
    ['development', [expect.stringContaining('keepOnUnmount')]],
    ['production', []],
  ])('going right after its call gives the warning of %s', async (mode, advice) => {
    vi.stubEnv('NODE_ENV', mode);
    fakeTimers();
    const app = renderApp();
    app.confirm('Sure?');
    await app.unmountCaller();
    expect(takeConsole()).toEqual(advice);
  });

  it.each([useEffect, useLayoutEffect])('can call from its first %o', async (useFirstEffect) => {
    const calls = [];
    function Caller() {
      const confirm = useConfirm();
      useFirstEffect(() => void calls.push(confirm({ title: 'Hello', key: 'once' })), [confirm]);
      return null;
    }
    render(
      <ConfirmProvider>
        <Caller />
      </ConfirmProvider>,
    );
    await flush();
    const answers = Promise.all(calls);
    await click('Confirm');
    expect(await answers).toEqual([true, true]);
  });
});

describe('the provider', () => {
  it('ends everything when it unmounts', async () => {
    const app = renderApp();
    const options = { title: 'T', keepOnUnmount: true, queue: true };
    const calls = [app.confirm(options), app.confirm(options), app.confirm('Plain')];
    await app.unmount();
    for (const call of [...calls, app.confirm(options)]) {
      expect(await outcomeOf(call)).toEqual(dismissed('unmount'));
      expect(await isPending(call.closed)).toBe(false);
    }
  });

  it('dismisses open and queued dialogs through dismissAll, and shows none of the queued', async () => {
    const app = renderApp();
    const Queued = vi.fn(() => null);
    const calls = [app.confirm({ title: 'A', queue: true }), app.open(Queued, {}, { queue: true })];
    app.dismissAll();
    for (const call of calls) expect(await outcomeOf(call)).toEqual(dismissed('abort'));
    expect(Queued).not.toHaveBeenCalled();
  });
});

describe('limits', () => {
  it('dismisses on a signal, and shows nothing for one that has aborted', async () => {
    const app = renderApp();
    const controller = new AbortController();
    const first = app.confirm({ title: 'A', signal: controller.signal });
    await flush(() => controller.abort());
    const second = app.confirm({ title: 'B', signal: controller.signal });
    expect(screen.queryByRole('alertdialog')).toBeNull();
    for (const call of [first, second]) expect(await outcomeOf(call)).toEqual(dismissed('abort'));
  });

  it('counts a timeout from the call, also in the queue', async () => {
    fakeTimers();
    const app = renderApp();
    const shown = app.confirm({ title: 'A', queue: true });
    const queued = app.confirm({ title: 'B', queue: true, timeout: 100 });
    await advance(99);
    expect(await outcomeOf(queued)).toBe('pending');
    await advance(1);
    expect(await outcomeOf(queued)).toEqual(dismissed('timeout'));
    expect(await isPending(queued.closed)).toBe(false);
    expect(await outcomeOf(shown)).toBe('pending');
  });

  it('leaves no timer or listener', async () => {
    fakeTimers();
    const { signal, listeners } = countingController();
    const probe = createProbe();
    renderApp().open(probe.View, {}, { signal, timeout: 100 });
    await flush(probe.dialog.resolve);
    expect([vi.getTimerCount(), listeners.size]).toEqual([0, 0]);
  });

  it('lets go of props and result, though the signal lives on', async () => {
    const app = renderApp();
    const controller = new AbortController();
    const [props, result] = [new WeakRef({}), new WeakRef({})];
    function Answer({ dialog }) {
      useEffect(() => dialog.resolve(result.deref()), [dialog]);
      return null;
    }
    app.open(Answer, { large: props.deref() }, { signal: controller.signal });
    // React keeps the render before the last.
    await flush(app.open(() => null).dismiss);
    expect([await isCollected(props), await isCollected(result)]).toEqual([true, true]);
    expect(controller.signal.aborted).toBe(false);
  });
});

describe('createDialogs', () => {
  it('holds a call until its provider mounts', async () => {
    fakeTimers();
    const dialogs = createDialogs();
    const call = acting(dialogs.confirm)('Early');
    render(<ConfirmProvider dialogs={dialogs} />);
    await advance(60_000);
    await click('Confirm');
    expect(await outcomeOf(call)).toEqual(resolved(true));
  });

  it('warns when no provider comes', async () => {
    fakeTimers();
    const call = createDialogs().alert('Hello');
    await advance(5000);
    expect(takeConsole()).toEqual([expect.stringContaining('<ConfirmProvider dialogs={dialogs}>')]);
    expect(await outcomeOf(call)).toBe('pending');
  });

  it('warns when two providers would show its calls', () => {
    const dialogs = createDialogs();
    renderApp({ dialogs });
    renderApp({ dialogs });
    acting(dialogs.alert)('Twice');
    expect(takeConsole()).toEqual([expect.stringContaining('Keep one')]);
  });

  it('shares its dialogs with the hooks, and loses them with the provider', async () => {
    const dialogs = createDialogs();
    const app = renderApp({ dialogs });
    const fromHook = app.confirm('A');
    await flush(dialogs.dismissAll);
    const fromOutside = acting(dialogs.prompt)('B');
    await app.unmount();
    expect(await outcomeOf(fromHook)).toEqual(dismissed('abort'));
    expect(await outcomeOf(fromOutside)).toEqual(dismissed('unmount'));
  });

  it('serves one provider after another, as in a test suite', async () => {
    const dialogs = createDialogs();
    await renderApp({ dialogs }).unmount();
    const call = acting(dialogs.confirm)('Again');
    renderApp({ dialogs });
    await click('Confirm');
    expect(await call).toBe(true);
  });
});
