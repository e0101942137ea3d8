import { render, screen } from '@testing-library/react';
import { createDeferred, DismissedError, Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import {
  advance,
  click,
  dismissed,
  escape,
  fakeTimers,
  fill,
  flush,
  outcomeOf,
  resolved,
} from '../support/app';
import { answer, field, latest, openWizard, renderWizard, shownStep, Text } from './support';

const persist = { key: 'wizard', version: 1 };
const stored = (key = 'wizard') => sessionStorage.getItem(key);
const buttons = () => screen.getAllByRole('button').map(({ textContent }) => textContent);

describe('scope', () => {
  it("keeps each item's draft with that item", async () => {
    await openWizard(async (flow) => {
      const people = await flow.step('people', Text);
      for (const name of people.split(' ')) await flow.scope(name).step('age', Text);
      await flow.step('review', Text);
    });
    await answer('people', 'Ann Bob Cy');
    for (const name of ['Ann', 'Bob', 'Cy']) await answer(`${name}/age`, `${name}'s`);
    await flush(() => latest.step.edit('Ann/age'));
    await click('Back');
    await answer('people', 'Ann Cy');
    await click('Next');
    expect(field('Cy/age')).toHaveValue("Cy's");
  });

  it('is one entry of the outline, which leads to its first step', async () => {
    const outline = ['billing', 'pay'].map((id) => ({ id, label: id }));
    const statuses = () => screen.getAllByRole('listitem').map(({ dataset }) => dataset.status);
    await openWizard(
      async (flow) => {
        const { step, scope } = flow.scope('billing');
        await step('street', Text);
        await scope('more').step('city', Text);
        await flow.step('pay', Text);
      },
      { outline },
    );
    await answer('billing/street', '1');
    expect(statuses()).toEqual(['current', 'upcoming']);
    await answer('billing/more/city', '2');
    expect(statuses()).toEqual(['done', 'current']);
    await click('billing');
    expect(shownStep()).toBe('billing/street');
  });
});

describe('the success screen', () => {
  const paying =
    (pay = () => 'receipt') =>
    async ({ step, commit }) => {
      await step('card', Text);
      const receipt = await commit('pay', pay);
      await step('thanks', Text, {}, { final: true });
      return receipt;
    };

  it.each([
    ['Next', () => click('Next')],
    ['Escape', escape],
    ['pause', () => flush(latest.step.pause)],
    ['a timeout', () => advance(1000)],
    ['call.dismiss', ({ call }) => flush(call.dismiss)],
    ['dismissAll', ({ app }) => flush(app.dismissAll)],
    ["the caller's unmount", async ({ app }) => [await advance(700), await app.unmountCaller()]],
    ["the provider's unmount", ({ app }) => app.unmount()],
  ])('has erased the progress, and gives the result on %s', async (_, leave) => {
    fakeTimers();
    const opened = await openWizard(paying(), {
      persist,
      timeout: 1000,
      beforeDismiss: () => false,
    });
    await answer('card', '4242');
    await fill(field('thanks'), 'typed');
    expect([buttons(), stored()]).toEqual([['Next'], null]);
    await leave(opened);
    expect([await outcomeOf(opened.call), stored()]).toEqual([resolved('receipt'), null]);
  });

  it('completes a wizard in the page that is unmounted there', async () => {
    const { unmount, onComplete, onDismiss } = await renderWizard(paying());
    await answer('card', '4242');
    await unmount();
    expect([onComplete.mock.calls, onDismiss.mock.calls]).toEqual([[['receipt']], []]);
  });

  it('gives the result if the time ran out during the commit', async () => {
    fakeTimers();
    const work = createDeferred();
    const { call } = await openWizard(
      paying(() => work.promise),
      { timeout: 100 },
    );
    await answer('card', '4242');
    await advance(100);
    await flush(() => work.resolve('receipt'));
    expect(await outcomeOf(call)).toEqual(resolved('receipt'));
  });
});

describe('during a commit in the middle', () => {
  const between =
    (write) =>
    async ({ step, commit }) => {
      await step('a', Text);
      await commit('save', write);
      await step('b', Text);
    };

  it.each([
    ['timeout', () => advance(100)],
    ['unmount', (app) => app.unmountCaller()],
  ])('a %s is put off until it has succeeded', async (reason, interrupt) => {
    fakeTimers();
    const [first, second] = [createDeferred(), createDeferred()];
    const write = vi.fn(() => second.promise).mockReturnValueOnce(first.promise);
    const { app, call } = await openWizard(between(write), { timeout: 100, persist });
    await answer('a', '1');
    await interrupt(app);
    await flush(() => first.reject(new Error('Offline')));
    await click('Retry');
    expect(await outcomeOf(call)).toBe('pending');
    await flush(() => second.resolve('saved'));
    expect(await outcomeOf(call)).toEqual(dismissed(reason));
    expect([screen.queryByRole('dialog'), stored()]).toEqual([
      null,
      expect.stringContaining('saved'),
    ]);
  });

  it('pause does nothing', async () => {
    const { call } = await openWizard(between(() => createDeferred().promise));
    await answer('a', '1');
    await flush(latest.step.pause);
    expect(await outcomeOf(call)).toBe('pending');
  });
});

describe('a dismissal', () => {
  const no = () => Promise.reject(new DismissedError('escape'));

  it.each([
    ['a validation', ({ step }) => step('a', Text, {}, { validate: no })],
    ['a load', async ({ step, load }) => load('x', no, await step('a', Text))],
    ['a commit', async ({ step, commit }) => commit('x', no, await step('a', Text))],
  ])('in %s leads back to the step, and is no error', async (_, flow) => {
    await openWizard(flow);
    await answer('a', 'typed');
    expect([field('a').value, latest.step.isBusy, screen.queryByRole('alert')]).toEqual([
      'typed',
      false,
      null,
    ]);
  });

  it('ends a wizard that has had no step', async () => {
    const { call } = await openWizard(({ commit }) => commit('x', no));
    expect(await outcomeOf(call)).toEqual(dismissed('escape'));
  });

  it('offers Retry without an error where the step is behind a commit', async () => {
    await openWizard(async ({ commit }) => [await commit('a', () => 1), await commit('b', no)]);
    expect([buttons(), screen.queryByRole('alert')]).toEqual([['Cancel', 'Retry'], null]);
  });
});

it('keeps the progress on pause, without asking beforeDismiss', async () => {
  const flow = ({ step }) => step('a', Text);
  const { call } = await openWizard(flow, { persist, beforeDismiss: () => false });
  await fill(field('a'), 'half');
  await flush(latest.step.pause);
  expect(await outcomeOf(call)).toEqual(dismissed('abort'));
  await renderWizard(flow, { persist });
  expect(field('a')).toHaveValue('half');
});

it('stops the flow when the call is answered from outside', async () => {
  let signal;
  const { call } = await openWizard((flow) => (({ signal } = flow), flow.step('a', Text)));
  await flush(() => call.resolve('outside'));
  expect([await call, signal.aborted]).toEqual(['outside', true]);
});

describe('input', () => {
  const Total = ({ total, ...props }) => [<Text key="form" {...props} />, `Total: ${total}`];
  async function order(flow) {
    await flow.step('review', Total, { total: flow.input.total });
    return flow.commit('pay', () => flow.input.total);
  }

  it('is the latest on screen and in the commit, and what was typed stays', async () => {
    const onComplete = vi.fn();
    const tree = (total) => <Wizard flow={order} input={{ total }} onComplete={onComplete} />;
    const view = render(tree(100));
    await flush();
    const [before, { next }] = [field('review'), latest.step];
    view.rerender(tree(80));
    await flush();
    expect([view.container.textContent, field('review')]).toEqual([
      expect.stringContaining('Total: 80'),
      before,
    ]);
    await flush(() => next('from a handler that began before'));
    expect(onComplete).toHaveBeenCalledWith(80);
  });

  it('can be updated in a modal', async () => {
    const { call } = await openWizard(order, { input: { total: 100 } });
    await flush(() => call.update({ input: { total: 80 } }));
    await click('Next');
    expect(await call).toBe(80);
  });
});

it('starts a new wizard for a new persist.key, and leaves the old record alone', async () => {
  const tree = (key) => (
    <Wizard flow={({ step }) => step('a', Text)} persist={{ key, version: 1 }} />
  );
  const view = render(tree('one'));
  await flush();
  await fill(field('a'), 'first');
  view.rerender(tree('two'));
  await flush();
  expect(field('a')).toHaveValue('');
  await fill(field('a'), 'second');
  expect([stored('one'), stored('two')]).toEqual([
    expect.stringContaining('first'),
    expect.stringContaining('second'),
  ]);
});

it('warns of options in the place of props, but not of a prop with such a name', async () => {
  await openWizard(({ step }) => step('pw', Text, { secret: true }));
  expect(takeConsole()).toEqual([expect.stringContaining('(Component, {}, { secret })')]);
  const { app } = await openWizard(({ step }) =>
    step('a', ({ initial }) => initial, { initial: 'x' }),
  );
  expect(takeConsole()).toEqual([]);
  app.open(() => null, { timeout: 5 });
  expect(takeConsole()).toEqual([expect.stringContaining('open() was given { timeout } as props')]);
});
