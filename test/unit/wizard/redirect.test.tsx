import { screen } from '@testing-library/react';
import { StepError } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { advance, button, click, fakeTimers, flush } from '../support/app';
import { answer, latest, renderSaved, shownStep, stored, Text } from './support';

const restoreFromCache = () =>
  flush(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));

async function start({ leave = () => {}, status = () => {}, props } = {}) {
  const spies = { leave: vi.fn(leave), status: vi.fn(status), order: vi.fn(() => 'ordered') };
  const wizard = await renderSaved(async ({ step, redirect, load, commit }) => {
    await load('cart', () => 10, { refresh: true });
    await step('name', Text);
    await step('pay', Text);
    await redirect('bank', spies.leave);
    await load('status', spies.status);
    return commit('order', spies.order);
  }, props);
  await answer('name', 'Ann');
  await answer('pay', 'card');
  return { ...wizard, ...spies };
}

it.each([
  ['a page load', ({ reload }) => reload()],
  ['the back-forward cache', restoreFromCache],
])('leaves once the progress is saved, and goes on after %s', async (_, comeBack) => {
  const wizard = await start({ leave: stored });
  expect([wizard.leave.mock.results[0].value, wizard.status.mock.calls]).toEqual([
    expect.stringContaining('redirect:bank'),
    [],
  ]);
  await comeBack(wizard);
  expect([wizard.onComplete.mock.calls, wizard.leave.mock.calls.length]).toEqual([
    [['ordered']],
    1,
  ]);
});

it('goes on at once if its function gives true', async () => {
  const { onComplete } = await start({ leave: async () => true });
  expect(onComplete).toHaveBeenCalledWith('ordered');
});

it('offers Retry and no Back while the answer is pending, and orders once it is there', async () => {
  const { status, reload, onComplete } = await start({
    status: () => Promise.reject(new Error('Pending')),
  });
  await reload();
  expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
    'Cancel',
    'Retry',
  ]);
  status.mockImplementation(() => {});
  await reload();
  expect(onComplete).toHaveBeenCalledWith('ordered');
});

it('is passed by a StepError, and leaves again only after a press', async () => {
  const { reload, leave } = await start({
    status: () => Promise.reject(new StepError('name', 'Not paid')),
  });
  await reload();
  expect([shownStep(), latest.step.errorMessage]).toEqual(['name', 'Not paid']);
  await reload();
  await click('Next');
  expect([shownStep(), leave.mock.calls.length]).toEqual(['pay', 1]);
  await click('Next');
  expect(leave).toHaveBeenCalledTimes(2);
});

it('shows the failure of its function, with Back, and does not leave on a reload', async () => {
  const { reload, leave, status } = await start({
    leave: () => Promise.reject(new Error('No such bank')),
  });
  await reload();
  expect([
    screen.getByRole('alert').textContent,
    leave.mock.calls.length,
    status.mock.calls,
  ]).toEqual(['No such bank', 1, []]);
  await click('Back');
  expect(shownStep()).toBe('pay');
});

it('does not leave if the progress cannot be saved', async () => {
  const storage = {
    getItem: () => null,
    setItem: () => Promise.reject(new Error('Offline')),
    removeItem() {},
  };
  const { leave } = await start({ props: { persist: { key: 'wizard', version: 1, storage } } });
  expect([leave.mock.calls, button('Retry')]).toEqual([[], expect.anything()]);
});

it('lets the user cancel if the page is still there after ten seconds', async () => {
  fakeTimers();
  const { onDismiss } = await start();
  await click('Cancel');
  expect(onDismiss).not.toHaveBeenCalled();
  await advance(10_000);
  await click('Cancel');
  expect(onDismiss.mock.calls).toEqual([['cancel']]);
});

it.each([
  ['a javascript: URL', ' JavaScript:alert(1)', {}, 'http or https'],
  ['a data: URL', 'data:text/html,x', {}, 'http or https'],
  ['no URL', undefined, {}, 'http or https'],
  ['a wizard without persist', 'https://bank.example', { persist: undefined }, 'needs persist'],
])('refuses %s', async (_, url, props, message) => {
  const { onError } = await renderSaved(({ redirect }) => redirect('bank', url), props);
  expect(onError.mock.calls[0][0].message).toContain(message);
});
