import { render, within } from '@testing-library/react';
import { Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { fill, flush } from '../support/app';
import { answer, persist, renderWizard, stored, Text } from './support';

async function openTab(pay = () => 'paid') {
  const onComplete = vi.fn();
  const flow = async ({ step, commit }) => {
    const answers = [await step('a', Text), await step('b', Text)];
    return commit('pay', () => pay(answers));
  };
  const { container } = render(<Wizard {...{ flow, persist, onComplete }} />);
  await flush();
  const tab = within(container);
  return {
    onComplete,
    container,
    field: () => tab.getByRole('textbox'),
    type: (text) => fill(tab.getByRole('textbox'), text),
    press: (name) => flush(() => tab.getByRole('button', { name }).click()),
  };
}

it.each([
  ['before there was a record', () => {}],
  ['on the same record', (tab) => tab.type('first')],
])('a key in a tab that was opened %s takes the newer progress over', async (_, prepare) => {
  const busy = await openTab();
  await prepare(busy);
  const idle = await openTab();
  await busy.type('one');
  await busy.press('Next');
  await busy.type('half');
  const before = stored();
  await idle.type('x');
  expect([stored(), idle.field().value]).toEqual([before, 'half']);
  expect(idle.container).toHaveTextContent('another tab');
});

it('catches up as soon as the user turns to the tab', async () => {
  const [busy, idle] = [await openTab(), await openTab()];
  await busy.type('half');
  await flush(() => dispatchEvent(new Event('focus')));
  expect(idle.field()).toHaveValue('half');
});

it('commits only after another press, and then with the newer answers', async () => {
  const pay = vi.fn();
  const busy = await openTab();
  await busy.press('Next');
  const idle = await openTab(pay);
  await busy.type('newer');
  await idle.press('Next');
  expect(pay).not.toHaveBeenCalled();
  await idle.press('Next');
  expect(pay.mock.calls).toEqual([[['', 'newer']]]);
});

it("does not repeat the other tab's running commit by itself", async () => {
  const pay = vi.fn(() => new Promise(() => {}));
  const [busy, idle] = [await openTab(pay), await openTab(pay)];
  await busy.press('Next');
  await busy.press('Next');
  await idle.type('x');
  expect(pay).toHaveBeenCalledOnce();
  expect(idle.container).toHaveTextContent('may have gone through');
});

it("does not erase the other tab's newer progress on Cancel", async () => {
  const [busy, idle] = [await openTab(), await openTab()];
  await busy.type('precious');
  await idle.press('Cancel');
  expect(stored()).toContain('precious');
});

it('says that it has stopped saving once the other tab has finished', async () => {
  const busy = await openTab();
  await busy.press('Next');
  const idle = await openTab();
  await busy.press('Next');
  await idle.type('late');
  expect([busy.onComplete.mock.calls, stored()]).toEqual([[['paid']], null]);
  expect(idle.container).toHaveTextContent('no longer saved');
});

describe('a tab that is only opened writes nothing', () => {
  const never = () => new Promise(() => {});
  let requests = 0;

  it.each([
    [
      'after a load that is refreshed',
      (flow) => flow.load('time', () => ++requests, { refresh: true }),
    ],
    [
      'after a load that fails again',
      (flow) => flow.load('rates', () => Promise.reject(new Error('No'))),
    ],
    ['while a commit runs', (flow) => flow.commit('pay', never)],
  ])('%s', async (_, task) => {
    requests = 0;
    const flow = async (wizard) => [
      await wizard.step('a', Text),
      await task(wizard),
      await wizard.step('b', Text),
    ];
    await renderWizard(flow, { persist });
    await answer('a', '1');
    const before = stored();
    const onEvent = vi.fn();
    await renderWizard(flow, { persist, onEvent });
    expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ type: 'start' }));
    expect(stored()).toBe(before);
  });
});
