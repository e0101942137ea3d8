import { screen } from '@testing-library/react';
import { StepError } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, fakeTimers } from '../support/app';
import {
  DECLINED,
  errorWith,
  never,
  payAgainWith,
  startPayment,
  TIMEOUT,
  UNCERTAIN,
} from './payment';
import { answer, notices, renderSaved, shownStep, stored, Text } from './support';

describe('after a commit has failed', () => {
  it.each([
    ['a TypeError', { name: 'TypeError' }],
    ['an AbortError', { name: 'AbortError' }],
    ['a TimeoutError', { name: 'TimeoutError' }],
    ['a request without a response', { request: {} }],
    ['status 500', { status: 500 }],
    ['response.status 503', { request: {}, response: { status: 503 } }],
    ['a masked server error', { digest: '123' }],
    ['a SyntaxError', { name: 'SyntaxError' }],
    ['status 408', { status: 408 }],
    ['a TypeError as the cause of its cause', { cause: { cause: new TypeError() } }],
    ['status 400 and a cause with status 504', { status: 400, cause: { status: 504 } }],
  ])('with %s, an edit keeps the key, and the wizard warns', async (_, fields) => {
    const { keyNumbers } = await startPayment([errorWith(fields)]);
    await click('Back');
    expect(notices()).toEqual(UNCERTAIN);
    await answer('card', 'another');
    expect(keyNumbers()).toEqual([0, 0]);
  });

  it.each([
    ['a plain error', {}],
    ['status 402', { status: 402 }],
    ['response.status 409', { request: {}, response: { status: 409 } }],
  ])('with %s, an edit replaces the key, and the failure has no notice', async (_, fields) => {
    const { keyNumbers } = await startPayment([errorWith(fields)]);
    takeConsole();
    expect(notices()).toEqual([]);
    await payAgainWith('another');
    expect(keyNumbers()).toEqual([0, 1]);
  });

  it.each([
    [DECLINED, true, [0, 0]],
    [TIMEOUT, false, [0, 1]],
  ])('isUncertain replaces the default test (%#)', async (error, isUncertain, expected) => {
    const { keyNumbers } = await startPayment([error], {
      commit: { isUncertain: () => isUncertain },
    });
    await payAgainWith('another');
    expect(keyNumbers()).toEqual(expected);
  });

  it('a refusal of the retry says nothing about the first try, but a StepError does', async () => {
    const { keyNumbers, reload } = await startPayment([
      TIMEOUT,
      errorWith({ status: 409 }),
      new StepError('card', 'Declined'),
    ]);
    await click('Retry');
    await reload();
    expect(notices()).toEqual(UNCERTAIN);
    await payAgainWith('second');
    expect(notices()).toEqual([]);
    await answer('card', 'third');
    expect(keyNumbers()).toEqual([0, 0, 0, 1]);
  });

  it('a refused key is kept across a reload, until the props shown differ', async () => {
    let total = 10;
    const { keyNumbers, reload } = await startPayment([DECLINED, DECLINED], {
      props: () => ({ total }),
    });
    await reload();
    await payAgainWith('4242');
    total = 99;
    await payAgainWith('4242');
    expect(keyNumbers()).toEqual([0, 0, 1]);
  });
});

describe('after a secret step', () => {
  const card = { secret: true };

  it.each([
    ['keeps the key of a request that is still unanswered', never, [0, 0]],
    ['replaces the key of a refused request', DECLINED, [0, 1]],
  ])('a reload %s', async (_, reply, expected) => {
    const { keyNumbers, reload } = await startPayment([reply], { card });
    await reload();
    await answer('card', 'a new token');
    expect(keyNumbers()).toEqual(expected);
  });

  it('nothing that is stored depends on the secret', async () => {
    fakeTimers();
    const records = [];
    for (const secret of ['1111', '2222']) {
      sessionStorage.clear();
      const { reload } = await renderSaved(async ({ step, commit }) => {
        const typed = await step('card', Text, {}, card);
        await step('review', Text, { lastDigits: typed });
        await commit('pay', () => Promise.reject(DECLINED));
      });
      await answer('card', secret);
      await answer('review', 'ok');
      records.push({ ...JSON.parse(stored()), seed: undefined, writer: undefined });
      await reload({ flow: never, persist: undefined });
    }
    expect(records[1]).toEqual(records[0]);
  });
});

it.each([
  [23, 2],
  [25, 1],
])(
  'a request that was sent %i hours ago has been made %i times after a reload',
  async (hours, count) => {
    fakeTimers();
    const { keys, keyNumbers, reload } = await startPayment([never, never]);
    vi.setSystemTime(Date.now() + hours * 3_600_000);
    await reload();
    expect([keys.length, notices()]).toEqual([count, UNCERTAIN]);
    if (count === 1) await click('Retry');
    expect(keyNumbers()).toEqual([0, 0]);
  },
);

describe('when a record is dropped', () => {
  const NEW_VERSION = { persist: { key: 'wizard', version: 2 } };

  it('a sent commit leaves a notice, which survives a reload, and its key is not used again', async () => {
    const { keyNumbers, reload } = await startPayment([never, DECLINED]);
    await reload(NEW_VERSION);
    expect([shownStep(), notices()]).toEqual([
      'card',
      [expect.stringContaining('earlier request')],
    ]);
    await answer('card', '4242');
    await reload();
    expect([keyNumbers(), notices().length]).toEqual([[0, 1], 1]);
  });

  it('a renamed first step leaves the notice too', async () => {
    const { reload } = await startPayment([never]);
    await reload({ flow: ({ step }) => step('renamed', Text) });
    expect(screen.getByText(/earlier request/)).toBeVisible();
  });

  it('a refused commit leaves none', async () => {
    const { reload } = await startPayment([DECLINED]);
    await reload(NEW_VERSION);
    expect(notices()).toEqual([]);
  });
});

it.each([
  ['warns', 'a sent commit and another input', TIMEOUT, { order: 2 }],
  ['does not warn', 'a sent commit and the same input', TIMEOUT, { order: 1 }],
  ['does not warn', 'an input that has yet to load', TIMEOUT, undefined],
  ['does not warn', 'a refused commit and another input', DECLINED, { order: 2 }],
])('development %s of a resume with %s', async (expected, _, error, input) => {
  const { reload } = await startPayment([error], { wizard: { input: { order: 1 } } });
  await reload({ input });
  expect(takeConsole()).toEqual(
    expected === 'warns' ? [expect.stringContaining('persist.key')] : [],
  );
});
