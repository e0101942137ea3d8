import { screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, escape, fill, flush } from '../support/app';
import { answer, Bare, field, latest, openWizard, renderWizard, shownStep, Text } from './support';

const persist = { key: 'wizard', version: 1 };
const stored = () => sessionStorage.getItem('wizard');
const two = async (flow) => [await flow.step('a', Text), await flow.step('b', Text)];

let wizard;
const start = async (flow) => (wizard = await renderWizard(flow, { persist }));
async function reload(flow) {
  await wizard.unmount();
  await start(flow);
}

describe('resuming', () => {
  it('restores answers, drafts and Back, and erases them on completion', async () => {
    await start(two);
    await answer('a', '1');
    await fill(field('b'), 'half');
    await reload(two);
    expect(field('b')).toHaveValue('half');
    await click('Back');
    await reload(two);
    expect(field('a')).toHaveValue('1');
    await click('Next');
    await click('Next');
    expect([wizard.onComplete.mock.calls, stored()]).toEqual([[[['1', 'half']]], null]);
  });

  it.each([
    ['Cancel', () => click('Cancel'), false],
    ['Escape', escape, false],
    ['call.dismiss', ({ call }) => flush(call.dismiss), true],
    ['an unmount', ({ app }) => app.unmount(), true],
  ])('erases progress only if the user left: %s', async (_, dismiss, isKept) => {
    const opened = await openWizard(two, { persist });
    await answer('a', '1');
    await dismiss(opened);
    expect(stored() !== null).toBe(isKept);
  });

  it('remembers a load', async () => {
    const read = vi.fn(() => ['Pro']);
    const flow = async (wizardFlow) => [
      await wizardFlow.load('plans', read),
      await two(wizardFlow),
    ];
    await start(flow);
    await reload(flow);
    expect(read).toHaveBeenCalledOnce();
  });
});

describe('what is never stored', () => {
  it('asks a secret step again, and repeats no commit', async () => {
    const write = vi.fn(() => 'receipt');
    const flow = async ({ step, load, commit }) => {
      await step('a', Text);
      const card = await step('card', Text, {}, { secret: true });
      await load('check', () => `checked ${card}`);
      return [await commit('pay', write), await step('b', Text)];
    };
    await start(flow);
    await answer('a', '1');
    await fill(field('card'), 'top-secret');
    expect(stored()).not.toContain('top-secret');
    await click('Next');
    expect(stored()).not.toContain('top-secret');
    await reload(flow);
    expect([field('card').value, latest.step.canGoBack]).toEqual(['', false]);
    await answer('card', 'another');
    await answer('b', '2');
    expect([wizard.onComplete.mock.calls, write.mock.calls.length]).toEqual([
      [[['receipt', '2']]],
      1,
    ]);
  });

  it.each([
    [new URL('https://example.com'), 'a'],
    [new File([], 'photo.png'), 'a'],
    [[undefined], 'a'],
    [1n, 'a'],
    [new Map(), 'a'],
    [{ optional: undefined, list: [null, { deep: 1 }] }, 'b'],
    [undefined, 'b'],
  ])('asks again only for an answer that JSON would alter (%#)', async (value, id) => {
    const flow = async ({ step }) => [await step('a', Bare), await step('b', Bare)];
    await start(flow);
    await flush(() => latest.step.next(value));
    await reload(flow);
    expect([shownStep(), latest.step.draft]).toEqual([id, undefined]);
  });
});

describe('commits', () => {
  it.each([
    ['after a secret step', ({ step }) => step('a', Text, {}, { secret: true })],
    ['as the first operation', () => {}],
  ])('keeps the key of an unfinished commit %s', async (_, before) => {
    const write = vi.fn(() => createDeferred().promise);
    const flow = async (wizardFlow) => [
      await before(wizardFlow),
      await wizardFlow.commit('pay', write),
    ];
    for (const open of [start, reload]) {
      await open(flow);
      if (shownStep()) await answer('a', 'card');
    }
    const [first, second] = write.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey);
    expect([second, write.mock.calls.length]).toEqual([first, 2]);
  });

  it('stores a result in its JSON form, and warns that it differs', async () => {
    const flow = async ({ commit, step }) => [
      await commit('pay', () => new Date(0)),
      await step('a', Text),
    ];
    await start(flow);
    expect(takeConsole()).toEqual([expect.stringContaining("commit 'pay'")]);
    await reload(flow);
    await click('Next');
    expect(wizard.onComplete).toHaveBeenCalledWith(['1970-01-01T00:00:00.000Z', '']);
  });

  it('remembers a commit that succeeds after the wizard has gone', async () => {
    const work = createDeferred();
    const write = vi.fn(() => work.promise);
    const flow = ({ commit }) => commit('pay', write);
    await start(flow);
    await wizard.unmount();
    await flush(() => work.resolve('receipt'));
    await start(flow);
    expect([wizard.onComplete.mock.calls, write.mock.calls.length]).toEqual([[['receipt']], 1]);
  });

  it('does not let such a commit bring back erased progress', async () => {
    const work = createDeferred();
    await openWizard(({ commit }) => commit('pay', () => work.promise), {
      persist,
      interruptible: true,
    });
    await click('Cancel');
    await flush(work.resolve);
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(JSON.parse(stored())).toMatchObject({ path: [], commits: [], hasEarlierRequest: true });
  });
});
