import { StepError } from 'react-deferred-ui';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { advance, click, fakeTimers, fill } from '../support/app';
import { DECLINED, EARLIER_REQUEST, startPayment, TIMEOUT } from './payment';
import { answer, field, notices, renderSaved, shownStep, stored, Text } from './support';

const HOUR_MS = 3_600_000;
beforeEach(() => void fakeTimers());

describe('after Cancel', () => {
  it.each([
    ['a lost reply', TIMEOUT],
    ['an error that says nothing', new Error('Gateway Timeout')],
  ])('%s leaves a notice, but no answer and no key', async (_, error) => {
    const onEvent = vi.fn();
    const { reload, keyNumbers } = await startPayment([error], { wizard: { onEvent } });
    takeConsole();
    await click('Cancel');
    expect(stored()).not.toContain('"4242"');
    await reload();
    expect(notices()).toEqual(EARLIER_REQUEST);
    expect(field('card')).toHaveValue('');
    expect(onEvent).not.toHaveBeenCalledWith({ type: 'resume' });
    await answer('card', '4242');
    expect(keyNumbers()).toEqual([0, 1]);
    expect(stored()).toBeNull();
  });

  it('a refusal leaves nothing', async () => {
    await startPayment([DECLINED]);
    await click('Cancel');
    expect(stored()).toBeNull();
  });

  it('the notice ends a day after the first Cancel', async () => {
    const { reload } = await startPayment([TIMEOUT]);
    await click('Cancel');
    await advance(23 * HOUR_MS);
    await reload();
    expect(notices()).toEqual(EARLIER_REQUEST);
    await fill(field('card'), '42');
    await reload();
    await click('Cancel');
    await advance(2 * HOUR_MS);
    await reload();
    expect(notices()).toEqual([]);
  });
});

describe('while the user is at a bank', () => {
  async function leave(status = () => Promise.reject(new Error('Pending'))) {
    const wizard = await renderSaved(async (flow) => {
      await flow.step('card', Text);
      await flow.redirect('bank', () => {});
      await flow.load('status', status);
      await flow.step('survey', Text);
    });
    await answer('card', '4242');
    return wizard;
  }

  it('Cancel leaves a notice', async () => {
    const { reload } = await leave();
    await reload();
    await click('Cancel');
    await reload();
    expect([shownStep(), notices()]).toEqual(['card', EARLIER_REQUEST]);
  });

  it.each([
    ['the next step', () => 'paid'],
    ['a refused step', () => Promise.reject(new StepError('card', 'Not paid'))],
  ])('Cancel leaves nothing once %s has shown', async (_, status) => {
    const { reload } = await leave(status);
    await reload();
    await click('Cancel');
    expect(stored()).toBeNull();
  });

  it.each([
    ['a new version', { persist: { key: 'wizard', version: 2 } }],
    ['a new first step', { flow: (flow) => flow.step('other', Text) }],
    [
      'a new step before the bank',
      { flow: async (flow) => [await flow.step('card', Text), await flow.step('other', Text)] },
    ],
  ])('%s leaves a notice', async (_, change) => {
    const { reload } = await leave();
    await reload(change);
    expect(notices()).toEqual(EARLIER_REQUEST);
  });
});
