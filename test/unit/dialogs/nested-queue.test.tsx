import { screen } from '@testing-library/react';
import { createDeferred, createDialogs, useConfirm } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { advance, click, fakeTimers, renderApp } from '../support/app';
import { openWizard } from '../wizard/support';

const titles = () => screen.queryAllByRole('heading').map(({ textContent }) => textContent);
const inner = { title: 'Inner', confirmLabel: 'Yes', queue: true };

it('shows a queued call from a hook inside a queued dialog, and then goes on in order', async () => {
  function Outer({ dialog }) {
    const confirm = useConfirm();
    const ask = () => Promise.all([confirm(inner), confirm({ ...inner, title: 'Second' })]);
    return <button onClick={async () => dialog.resolve(await ask())}>Ask</button>;
  }
  const app = renderApp();
  const call = app.open(Outer, {}, { queue: true });
  app.alert({ title: 'Later', queue: true });
  await click('Ask');
  for (const title of ['Inner', 'Second']) {
    expect(titles()).toEqual([title]);
    await click('Yes');
  }
  expect([await call, titles()]).toEqual([[true, true], ['Later']]);
});

it.each([
  ['confirm', 'onConfirm', 'Confirm'],
  ['prompt', 'onConfirm', 'OK'],
  ['prompt', 'validate', 'OK'],
])("shows one that a queued %s's %s makes", async (name, option, label) => {
  const dialogs = createDialogs();
  const app = renderApp({ dialogs });
  app[name]({
    title: 'Outer',
    queue: true,
    [option]: async () => void (await dialogs.confirm(inner)),
  });
  await click(label);
  expect(titles()).toEqual(['Outer', 'Inner']);
  await click('Yes');
  expect(titles()).toEqual([]);
});

it('shows a dialog with its key that was waiting behind', async () => {
  const dialogs = createDialogs();
  const app = renderApp({ dialogs });
  app.confirm({
    title: 'Outer',
    queue: true,
    onConfirm: () => dialogs.confirm({ ...inner, key: 'k' }),
  });
  app.confirm({ ...inner, key: 'k' });
  await click('Confirm');
  await click('Yes');
  expect(titles()).toEqual([]);
});

it("shows one that a queued wizard's commit makes", async () => {
  const dialogs = createDialogs();
  const flow = ({ commit }) => commit('a', () => dialogs.confirm(inner));
  const { call } = await openWizard(flow, { queue: true }, { dialogs });
  await click('Yes');
  expect(await call).toBe(true);
});

it.each([
  [false, [expect.stringContaining('blocked its dialog for 30 seconds')]],
  [true, []],
])('warns of an action that blocks for long (interruptible: %s)', async (interruptible, advice) => {
  fakeTimers();
  renderApp().confirm({ title: 'T', interruptible, onConfirm: () => createDeferred().promise });
  await click('Confirm');
  await advance(29_999);
  expect(takeConsole()).toEqual([]);
  await advance(1);
  expect(takeConsole()).toEqual(advice);
});
