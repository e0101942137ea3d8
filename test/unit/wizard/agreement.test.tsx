import { screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, fill, flush } from '../support/app';
import { answer, field, latest, renderSaved, Review, shownStep, Text } from './support';

const never = () => new Promise(() => {});
const declined = () => Promise.reject(new Error('Declined'));
const shownTotal = () => document.querySelector('output')?.textContent;

async function startOrder(pay, { options = {}, extraProps = () => ({}) } = {}) {
  async function order(flow) {
    await flow.step('review', Review, { total: flow.input.total, ...extraProps() }, options);
    return flow.commit('pay', () => pay(flow.input.total));
  }
  const wizard = await renderSaved(order, { input: { total: 10 } });
  await click('Next');
  return wizard;
}

describe('a total that has changed is shown before it is paid', () => {
  it('on Retry', async () => {
    const pay = vi.fn(declined);
    const { update } = await startOrder(pay);
    await update({ input: { total: 99 } });
    await click('Retry');
    expect([shownTotal(), pay.mock.calls]).toEqual(['99', [[10]]]);
    await click('Next');
    expect(pay.mock.calls).toEqual([[10], [99]]);
  });

  it('on opening the page after a stalled request', async () => {
    const pay = vi.fn(never);
    const { reload } = await startOrder(pay);
    await reload({ input: { total: 99 } });
    expect([shownTotal(), pay.mock.calls]).toEqual(['99', [[10]]]);
    expect(takeConsole()).toEqual([expect.stringContaining('persist.key')]);
  });

  it.each([
    ['refused', 'Not yet'],
    ['accepted', undefined],
  ])('after a validation that it changed during was %s', async (_, verdict) => {
    const [check, pay] = [createDeferred(), vi.fn()];
    const { update } = await startOrder(pay, { options: { validate: () => check.promise } });
    await update({ input: { total: 99 } });
    await flush(() => check.resolve(verdict));
    expect([shownTotal(), latest.step.isBusy, latest.step.errorMessage, pay.mock.calls]).toEqual([
      '99',
      false,
      verdict,
      [],
    ]);
  });

  it.each([
    [{ total: 99 }, 0],
    [{ total: 10, theme: 'dark' }, 1],
  ])(
    "before a step's submit, which still runs if the props are the same (%#)",
    async (input, count) => {
      const [check, submit] = [createDeferred(), vi.fn(never)];
      const { update } = await startOrder(vi.fn(), {
        options: { validate: () => check.promise, submit },
      });
      await update({ input });
      await flush(check.resolve);
      expect([shownTotal(), submit.mock.calls.length]).toEqual([String(input.total), count]);
    },
  );
});

it('shows the step again if the input returns to a value that it had before the press', async () => {
  const [price, pay] = [createDeferred(), vi.fn(declined)];
  const { update } = await renderSaved(
    async (flow) => {
      await flow.load('price', () => price.promise);
      await flow.step('review', Review, { total: flow.input });
      await flow.commit('pay', () => pay(flow.input));
    },
    { input: 99 },
  );
  await update({ input: 10 });
  await flush(price.resolve);
  await click('Next');
  await update({ input: 99 });
  await click('Retry');
  expect([shownTotal(), pay.mock.calls]).toEqual(['99', [[10]]]);
});

describe('the commit goes ahead', () => {
  it("if the input has changed but the step's props have not", async () => {
    const pay = vi.fn(never);
    const { reload } = await startOrder(pay);
    await reload({ input: { total: 10, theme: 'dark' } });
    expect(takeConsole()).toEqual([expect.stringContaining('persist.key')]);
    expect(pay.mock.calls).toEqual([[10], [10]]);
  });

  it('if the props differ in every run, but the input has not changed', async () => {
    const pay = vi.fn(never);
    const { reload } = await startOrder(pay, { extraProps: () => ({ id: Math.random() }) });
    await reload();
    expect(pay).toHaveBeenCalledTimes(2);
  });

  it('if a finished commit follows the step', async () => {
    const [reservation, pay] = [createDeferred(), vi.fn()];
    const { update } = await renderSaved(
      async (flow) => {
        await flow.step('review', Review, { total: flow.input });
        await flow.commit('reserve', () => reservation.promise);
        await flow.commit('pay', pay);
      },
      { input: 10 },
    );
    await click('Next');
    await update({ input: 0 });
    await flush(reservation.resolve);
    expect(pay).toHaveBeenCalledOnce();
  });
});

it('does not commit because a new input has removed the step on screen', async () => {
  const pay = vi.fn();
  const { update } = await renderSaved(
    async (flow) => {
      await flow.step('name', Text);
      if (flow.input) await flow.step('terms', Text);
      await flow.commit('pay', pay);
    },
    { input: true },
  );
  await answer('name', 'Ann');
  await update({ input: false });
  expect([shownStep(), pay.mock.calls]).toEqual(['name', []]);
});

it('asks again on Retry if the step was edited while its commit ran', async () => {
  const request = createDeferred();
  const pay = vi.fn(() => request.promise);
  await renderSaved(async ({ step, commit }) =>
    commit('pay', pay, { name: await step('name', Text) }),
  );
  await answer('name', 'Ann');
  await fill(field('name'), 'Bea');
  await flush(() => request.reject(new Error('Declined')));
  await click('Retry');
  expect([field('name').value, latest.step.isBusy, pay.mock.calls.length]).toEqual([
    'Bea',
    false,
    1,
  ]);
});

it('withdraws the answer after an edit during a retried load', async () => {
  const second = createDeferred();
  const read = vi.fn(() => second.promise).mockImplementationOnce(declined);
  const { onComplete } = await renderSaved(async ({ step, load }) => [
    await step('name', Text),
    await load('check', read),
  ]);
  await answer('name', 'Ann');
  await click('Retry');
  await fill(field('name'), 'Bea');
  await flush(second.resolve);
  expect([field('name').value, onComplete.mock.calls]).toEqual(['Bea', []]);
});

describe('a load with refresh', () => {
  async function startCart(pay) {
    const readCart = vi.fn(() => 10);
    const wizard = await renderSaved(async ({ step, load, commit }) => {
      const total = await load('cart', readCart, { refresh: true });
      await step('name', Text);
      await step('review', Review, { total });
      await commit('pay', () => pay(total));
      await step('note', Text);
    });
    await answer('name', 'Ann');
    return { ...wizard, readCart };
  }

  it('runs again on a resume but not on Back, and the user keeps their place', async () => {
    const { reload, readCart } = await startCart(vi.fn());
    readCart.mockReturnValue(99);
    await reload();
    expect([shownStep(), shownTotal()]).toEqual(['review', '99']);
    await click('Back');
    expect(readCart).toHaveBeenCalledTimes(2);
  });

  it('keeps the place when it fails and is retried', async () => {
    const { reload, readCart } = await startCart(vi.fn());
    readCart.mockImplementationOnce(declined);
    await reload();
    expect(screen.getByRole('alert')).toHaveTextContent('Declined');
    await click('Retry');
    expect(shownStep()).toBe('review');
  });

  it.each([
    [10, [[10], [10]]],
    [99, [[10]]],
  ])(
    'lets a stalled commit be repeated only with the total that was shown (%i)',
    async (total, calls) => {
      const pay = vi.fn(never);
      const { reload, readCart } = await startCart(pay);
      await click('Next');
      readCart.mockReturnValue(total);
      await reload();
      expect(pay.mock.calls).toEqual(calls);
    },
  );

  it('does not run again behind a finished commit', async () => {
    const { reload, readCart } = await startCart(vi.fn());
    await click('Next');
    await reload();
    expect([shownStep(), readCart.mock.calls.length]).toEqual(['note', 1]);
  });
});
