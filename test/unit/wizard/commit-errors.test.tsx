import { screen } from '@testing-library/react';
import { DismissedError, StepError } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { button, click } from '../support/app';
import REFUSED_LONG_AGO from './fixtures/format-1-checkout-refused.json';
import KEYS_FROM_ANSWERS from './fixtures/format-1-failed-commit.json';
import {
  DECLINED,
  EARLIER_REQUEST,
  errorWith,
  payAgainWith,
  startPayment,
  TIMEOUT,
  UNCERTAIN,
} from './payment';
import { createCheckout } from './released-checkout';
import { answer, field, notices, renderSaved, Text } from './support';

describe('with strict', () => {
  const commit = { strict: true };
  const DECLINE = new StepError('card', 'Declined');

  it.each([
    ['a plain error', new Error('Gateway Timeout')],
    ['status 402', DECLINED],
    ['an error that a StepError has caused', errorWith({ cause: DECLINE })],
  ])('%s keeps the key, and isUncertain is not asked', async (_, error) => {
    const isUncertain = vi.fn(() => false);
    const { keyNumbers } = await startPayment([error], { commit: { ...commit, isUncertain } });
    expect(notices()).toEqual(UNCERTAIN);
    await payAgainWith('another');
    expect(keyNumbers()).toEqual([0, 0]);
    expect(isUncertain).not.toHaveBeenCalled();
  });

  it.each([
    ['at once', () => {}],
    ['after a reload', ({ reload }) => reload()],
  ])('the same card gets a new key after a StepError, %s', async (_, wait) => {
    const wizard = await startPayment([DECLINE], { commit });
    await wait(wizard);
    expect(notices()).toEqual([]);
    await click('Next');
    expect(wizard.keyNumbers()).toEqual([0, 1]);
  });

  it('Retry gets a new key after a StepError whose step cannot show', async () => {
    const { keyNumbers } = await startPayment([new StepError('other', 'Declined')], { commit });
    takeConsole();
    await click('Retry');
    expect(keyNumbers()).toEqual([0, 1]);
  });

  it('a StepError for a repeated request leaves the notice of an earlier request', async () => {
    await startPayment([TIMEOUT, DECLINE], { commit });
    await click('Retry');
    expect(notices()).toEqual(EARLIER_REQUEST);
  });

  it('a dismissal keeps the key until the user edits, also across a reload', async () => {
    const dismissal = new DismissedError();
    const { keyNumbers, reload } = await startPayment([dismissal, dismissal], { commit });
    expect(notices()).toEqual([]);
    await click('Next');
    await reload();
    await answer('card', 'another');
    expect(keyNumbers()).toEqual([0, 0, 1]);
  });

  it('a refusal that was saved without strict keeps its key, as it may have been a 504', async () => {
    sessionStorage.setItem('wizard', JSON.stringify(REFUSED_LONG_AGO));
    const pay = vi.fn(({ idempotencyKey }) => idempotencyKey);
    await renderSaved(createCheckout(pay, commit));
    await click('Back');
    await answer('Email', 'another');
    expect(pay).toHaveReturnedWith('937a0566a303d1f480736d572ed01631');
  });

  it('a record whose keys are made from the answers gets a new key too', async () => {
    sessionStorage.setItem('wizard', JSON.stringify(KEYS_FROM_ANSWERS));
    const keys = new Set();
    await renderSaved(async (flow) => {
      await flow.step('name', Text);
      await flow.load('plans', () => []);
      await flow.step('plan', Text);
      await flow.step('review', Text);
      const pay = ({ idempotencyKey }) => {
        keys.add(idempotencyKey);
        throw new StepError('review', 'Declined');
      };
      await flow.commit('pay', pay, commit);
    });
    await click('Retry');
    await click('Next');
    expect(keys.size).toBe(2);
  });
});

describe('without strict, after an error that says nothing', () => {
  it.each([
    ['Card declined', new Error('Card declined')],
    ['status 409', errorWith({ status: 409 })],
    ['status 499', errorWith({ status: 499 })],
  ])('such as %s, another card pays under a new key, after a notice', async (_, error) => {
    const { keyNumbers, onComplete } = await startPayment([error]);
    expect(takeConsole()).toEqual([expect.stringContaining('strict')]);
    expect(notices()).toEqual([]);
    await click('Back');
    expect(notices()).toEqual(EARLIER_REQUEST);
    await answer('card', 'another');
    expect(keyNumbers()).toEqual([0, 1]);
    expect(onComplete).toHaveBeenCalledWith('paid');
  });

  it('a reload shows the notice, and development has warned only once', async () => {
    const { reload } = await startPayment([new Error('No'), new Error('No')]);
    await click('Retry');
    expect(takeConsole()).toHaveLength(1);
    await reload();
    expect(notices()).toEqual(EARLIER_REQUEST);
  });

  it('the notice ends when a commit succeeds', async () => {
    const pay = vi.fn().mockRejectedValueOnce(new Error('No'));
    await renderSaved(async (flow) => {
      await flow.commit('pay', ({ idempotencyKey }) => pay(idempotencyKey));
      await flow.step('survey', Text);
    });
    takeConsole();
    await click('Retry');
    expect(notices()).toEqual([]);
  });

  it.each([
    ['does not read its key', () => Promise.reject(new Error('No')), {}],
    [
      'has isUncertain',
      (it) => Promise.reject(new Error(it.idempotencyKey)),
      { isUncertain: () => false },
    ],
    [
      'has a 402 as its cause',
      (it) => Promise.reject(new Error(it.idempotencyKey, { cause: DECLINED })),
      {},
    ],
  ])('there is no notice and no warning if the commit %s', async (_, write, options) => {
    await renderSaved(async (flow) => {
      await flow.step('card', Text);
      await flow.commit('pay', write, options);
    });
    await click('Next');
    await click('Back');
    expect(notices()).toEqual([]);
  });
});

it('survives an error that is its own cause', async () => {
  const error = errorWith({ status: 402 });
  const { keyNumbers } = await startPayment([Object.assign(error, { cause: error })]);
  await payAgainWith('another');
  expect(keyNumbers()).toEqual([0, 1]);
});

it('does not say that trying again is safe', async () => {
  await startPayment([TIMEOUT]);
  expect(notices()).toEqual([expect.not.stringContaining('safe')]);
});

describe("after Next's redirect() in a commit", () => {
  const redirect = () => Promise.reject(errorWith({ digest: 'NEXT_REDIRECT;push;/done;307;' }));

  async function visitAgain(write, before = () => {}) {
    const { reload } = await renderSaved(async (flow) => {
      await before(flow);
      await flow.step('name', Text);
      await flow.step('review', Text);
      await flow.commit('save', write);
    });
    await answer('name', 'Ann');
    await click('Next');
    await reload();
  }

  it('the next visit starts at the first step, with the drafts and no notice', async () => {
    await visitAgain(redirect);
    expect(field('name')).toHaveValue('Ann');
    expect(notices()).toEqual([]);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it.each([
    ['the commit has read its key', ({ idempotencyKey }) => redirect(idempotencyKey), undefined],
    ['an earlier commit is done', redirect, (flow) => flow.commit('reserve', () => 1)],
  ])('the next visit offers Retry with a notice if %s', async (_, write, before) => {
    await visitAgain(write, before);
    expect(button('Retry')).toBeVisible();
    expect(notices()).toEqual(UNCERTAIN);
  });
});
