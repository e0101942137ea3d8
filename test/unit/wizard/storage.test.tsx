import { screen, within } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { advance, click, fakeTimers, fill, flush } from '../support/app';
import { answer, field, renderWizard, shownStep, Text } from './support';

const two = async ({ step }) => [await step('a', Text), await step('b', Text)];
const stored = () => sessionStorage.getItem('wizard');

/** A storage whose every access waits until the test lets it end. */
function createSlowStorage() {
  const waiting = [];
  const slowly =
    (name) =>
    async (...args) => {
      const turn = createDeferred();
      waiting.push({ name, ...turn });
      storage.mostAtOnce = Math.max(storage.mostAtOnce, waiting.length);
      await turn.promise;
      return sessionStorage[name](...args);
    };
  const storage = {
    mostAtOnce: 0,
    getItem: slowly('getItem'),
    setItem: slowly('setItem'),
    removeItem: slowly('removeItem'),
    /** Ends accesses until none is left, or until one named `until` is under way. */
    async drain({ until, failing } = {}) {
      while (waiting[0] && waiting[0].name !== until) {
        const { name, resolve, reject } = waiting.shift();
        await flush(() => (name === failing ? reject(new Error('Offline')) : resolve()));
      }
    },
  };
  return { storage, persist: { key: 'wizard', version: 1, storage } };
}

describe('an asynchronous storage', () => {
  it('shows the loading state until it has read, and never two accesses at once', async () => {
    const { storage, persist } = createSlowStorage();
    const first = await renderWizard(two, { persist });
    expect(screen.getByRole('status')).toHaveTextContent('Loading…');
    await storage.drain();
    await answer('a', '1');
    await storage.drain({ until: 'setItem' });
    for (const text of ['h', 'ha', 'half']) await fill(field('b'), text);
    await first.unmount();

    const second = await renderWizard(two, { persist });
    await storage.drain();
    expect(field('b')).toHaveValue('half');
    await click('Next');
    await storage.drain();
    expect([second.onComplete.mock.calls, stored(), storage.mostAtOnce]).toEqual([
      [[['1', 'half']]],
      null,
      1,
    ]);
  });

  it('starts a commit only once the write that holds its key has ended', async () => {
    const { storage, persist } = createSlowStorage();
    const write = vi.fn(stored);
    await renderWizard(async ({ step, commit }) => commit('pay', write, await step('a', Text)), {
      persist,
    });
    await storage.drain();
    await fill(field('a'), '1');
    await storage.drain({ until: 'setItem' });
    await click('Next');
    expect(write).not.toHaveBeenCalled();
    await storage.drain();
    expect(write.mock.results[0].value).toContain('commit:pay:0');
  });

  it.each(['getItem', 'setItem', 'removeItem'])('is survived when %s fails', async (failing) => {
    const { storage, persist } = createSlowStorage();
    const flow = async ({ step, commit }) => commit('pay', () => 'paid', await step('a', Text));
    const { onComplete } = await renderWizard(flow, { persist });
    await storage.drain({ failing });
    if (failing === 'getItem') await click('Continue without saving');
    await answer('a', '1');
    await storage.drain({ failing });
    expect(onComplete).toHaveBeenCalledWith('paid');
  });

  it('does not store less after a failure that may pass', async () => {
    const { storage, persist } = createSlowStorage();
    const setItem = vi.spyOn(storage, 'setItem');
    await renderWizard(two, { persist });
    await storage.drain();
    await fill(field('a'), '1');
    await storage.drain({ failing: 'setItem' });
    expect(setItem).toHaveBeenCalledOnce();
  });
});

describe('a second tab', () => {
  const persist = { key: 'wizard', version: 1 };

  it.each([
    ['has finished', () => sessionStorage.clear()],
    ['has finished and begun anew', () => sessionStorage.setItem('wizard', '{"seed":"other"}')],
  ])('that %s is not written over', async (_, act) => {
    await renderWizard(two, { persist });
    await answer('a', '1');
    act();
    const before = stored();
    await fill(field('b'), 'late');
    await click('Back');
    expect([shownStep(), stored()]).toEqual(['a', before]);
  });

  it('does not bring back what the first has finished', async () => {
    const first = await renderWizard(two, { persist });
    await answer('a', '1');
    await renderWizard(two, { persist });
    const [one, other] = screen.getAllByRole('form').map((form) => within(form));
    await flush(() => one.getByRole('button', { name: 'Next' }).click());
    await fill(other.getByRole('textbox'), 'late');
    expect([first.onComplete.mock.calls.length, stored()]).toEqual([1, null]);
  });
});

describe('a large record', () => {
  const persist = { key: 'wizard', version: 1 };
  const large = async ({ load, step }) => [
    await load('rows', () => 'x'.repeat(50_000)),
    await step('a', Text),
  ];

  it.each([
    ['the user pauses', () => advance(500)],
    ['the page goes', () => dispatchEvent(new Event('pagehide'))],
    [
      'the page is hidden',
      () => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })),
    ],
    ['the wizard unmounts', ({ unmount }) => unmount()],
    ['another wizard reads it', () => renderWizard(large, { persist })],
  ])('is not written for each keystroke, but when %s', async (_, happen) => {
    fakeTimers();
    const wizard = await renderWizard(large, { persist });
    const setItem = vi.spyOn(Storage.prototype, 'setItem');
    for (const text of ['h', 'ha', 'half']) await fill(field('a'), text);
    expect(setItem).not.toHaveBeenCalled();
    await happen(wizard);
    expect([setItem.mock.calls.length, stored().includes('half')]).toEqual([1, true]);
  });
});
