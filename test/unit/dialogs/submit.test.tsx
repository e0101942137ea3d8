import { createDeferred } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import {
  advance,
  createProbe,
  dismissed,
  fakeTimers,
  flush,
  outcomeOf,
  renderApp,
  resolved,
} from '../support/app';

const error = new Error('No');

async function startAction(options) {
  const app = renderApp();
  const probe = createProbe();
  const call = app.open(probe.View, {}, options);
  const work = createDeferred();
  const action = vi.fn(() => work.promise);
  await flush(() => probe.dialog.submit(action));
  return { app, probe, call, work, action, signal: action.mock.calls[0][0].signal };
}

it('is busy, ignores repeats, and answers with the result', async () => {
  const { probe, call, work, action } = await startAction();
  expect(probe.dialog).toMatchObject({ isBusy: true, canDismiss: false });
  await flush(() => probe.dialog.submit(action));
  await flush(() => work.resolve('saved'));
  expect(action).toHaveBeenCalledOnce();
  expect(await call).toBe('saved');
});

it('keeps the dialog open when the action fails, ready for a retry', async () => {
  const { probe, call, work } = await startAction();
  await flush(() => work.reject(error));
  expect(probe.dialog).toMatchObject({ isOpen: true, isBusy: false, canDismiss: true, error });
  const retry = createDeferred();
  await flush(() => probe.dialog.submit(() => retry.promise));
  expect(probe.dialog.error).toBeUndefined();
  await flush(() => retry.resolve('saved'));
  expect(await call).toBe('saved');
});

it.each([
  [
    'throws at once',
    () => {
      throw error;
    },
  ],
  ['rejects with nothing', () => Promise.reject()],
])('shows a failure when the action %s', async (_, action) => {
  const probe = createProbe();
  renderApp().open(probe.View);
  await flush(() => probe.dialog.submit(action));
  expect(probe.dialog).toMatchObject({ isBusy: false, error: expect.any(Error) });
});

const HELD_BACK = [
  ['the user', ({ probe }) => flush(probe.dialog.dismiss)],
  ['a timeout', () => advance(100)],
  ["the caller's unmount", ({ app }) => app.unmountCaller()],
];

it.each(HELD_BACK)('does not let %s dismiss a running action', async (_, attempt) => {
  fakeTimers();
  const running = await startAction({ timeout: 100 });
  await attempt(running);
  expect(running.signal.aborted).toBe(false);
  await flush(() => running.work.resolve('saved'));
  expect(await outcomeOf(running.call)).toEqual(resolved('saved'));
});

it.each(HELD_BACK)('waits for the user if the action fails after %s', async (_, attempt) => {
  fakeTimers();
  const running = await startAction({ timeout: 100 });
  await attempt(running);
  await flush(() => running.work.reject(error));
  expect(await outcomeOf(running.call)).toBe('pending');
  expect(running.probe.dialog.error).toBe(error);
  await flush(running.probe.dialog.dismiss);
  expect(await outcomeOf(running.call)).toEqual(dismissed('cancel'));
});

it.each([
  ['the signal', 'abort', (_, controller) => flush(() => controller.abort())],
  ['call.dismiss', 'abort', ({ call }) => flush(call.dismiss)],
  ['dismissAll', 'abort', ({ app }) => app.dismissAll()],
  ["the provider's unmount", 'unmount', ({ app }) => app.unmount()],
])('lets %s dismiss a running action, and aborts it', async (_, reason, dismiss) => {
  const controller = new AbortController();
  const running = await startAction({ signal: controller.signal });
  await dismiss(running, controller);
  await flush(() => running.work.resolve('late'));
  expect(await outcomeOf(running.call)).toEqual(dismissed(reason));
  expect(running.signal.aborted).toBe(true);
});

it('lets the user interrupt an interruptible action', async () => {
  const { probe, call, work, signal } = await startAction({ interruptible: true });
  await flush(() => probe.dialog.dismiss('escape'));
  await flush(() => work.reject(signal.reason));
  expect(await outcomeOf(call)).toEqual(dismissed('escape'));
  expect(signal.aborted).toBe(true);
});

it('runs no action once the dialog has ended', async () => {
  const probe = createProbe();
  const action = vi.fn();
  await flush(renderApp().open(probe.View).dismiss);
  await flush(() => probe.dialog.submit(action));
  expect(action).not.toHaveBeenCalled();
});
