import { screen } from '@testing-library/react';
import { Modal, useExitTransition } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { advance, fakeTimers, flush, renderApp } from '../support/app';
import { isPending } from '../support/promises';

function openFading(options) {
  fakeTimers();
  const app = renderApp();
  const view = {};
  function Fading({ dialog, text }) {
    Object.assign(view, { dialog, onExited: useExitTransition() });
    return <p data-open={dialog.isOpen}>{dialog.isBusy ? 'Busy' : text}</p>;
  }
  return { app, view, call: app.open(Fading, { text: 'Fading' }, options) };
}

it('settles on the answer, and closes when the exit ends', async () => {
  const { view, call } = openFading();
  await flush(view.dialog.resolve);
  expect(await call).toBe(true);
  expect(screen.getByText('Fading')).toHaveAttribute('data-open', 'false');
  expect(await isPending(call.closed)).toBe(true);
  await flush(view.onExited);
  expect(screen.queryByText('Fading')).toBeNull();
  expect([await isPending(call.closed), vi.getTimerCount()]).toEqual([false, 0]);
});

it('removes the dialog after a second if the exit never ends', async () => {
  const { view } = openFading();
  await flush(view.dialog.resolve);
  await advance(999);
  expect(screen.getByText('Fading')).toBeVisible();
  await advance(1);
  expect(screen.queryByText('Fading')).toBeNull();
});

it('does not take the end of an entrance for the end of the exit', async () => {
  const { view } = openFading();
  await flush(view.onExited);
  await flush(view.dialog.resolve);
  expect(screen.getByText('Fading')).toBeVisible();
});

it('holds its content still while it leaves', async () => {
  const { view, call } = openFading();
  await flush(view.dialog.resolve);
  await flush(() => [call.update({ text: 'Changed' }), view.dialog.submit(() => {})]);
  expect(screen.getByText('Fading')).toBeVisible();
});

it('shows the next in the queue only after the exit', async () => {
  const { app, view } = openFading({ queue: true });
  app.open(() => <p>Next</p>, {}, { queue: true });
  await flush(view.dialog.resolve);
  expect(screen.queryByText('Next')).toBeNull();
  await flush(view.onExited);
  expect(screen.getByText('Next')).toBeVisible();
});

it('does not wait for a Modal that is not showing', async () => {
  const call = renderApp().open(() => <Modal open={false} />);
  await flush(call.dismiss);
  expect(await isPending(call.closed)).toBe(false);
});
