import { render, screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { Wizard } from 'react-deferred-ui/headless';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { advance, click, fakeTimers, fill, flush } from '../support/app';
import { answer, field, latest, notices, renderSaved, shownStep, stored, Text } from './support';

const two = async ({ step }) => [await step('a', Text), await step('b', Text)];
const NOT_SAVED = 'Your progress is not saved.';
beforeEach(() => void fakeTimers());

/** An asynchronous storage. `faults` says which of its functions 'fail' or 'stall'. */
async function start(flow = two) {
  const [faults, requests, stall] = [{}, [], createDeferred()];
  const remote =
    (name) =>
    async (...args) => {
      requests.push(name);
      if (faults[name] === 'fail') throw new Error('Offline');
      if (faults[name] === 'stall') await stall.promise;
      return sessionStorage[name](...args);
    };
  const storage = Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [name, remote(name)]),
  );
  const wizard = await renderSaved(flow, { persist: { key: 'wizard', version: 1, storage } });
  return { ...wizard, faults, requests, endStall: () => flush(stall.resolve) };
}

describe.each(['fail', 'stall'])('when the first read should %s', (fault) => {
  async function reopen() {
    const wizard = await start();
    await answer('a', 'precious');
    wizard.faults.getItem = fault;
    await wizard.reload();
    await advance(15_000);
    delete wizard.faults.getItem;
    expect(screen.getByRole('alert')).toHaveTextContent('could not be loaded');
    return { ...wizard, before: stored() };
  }

  it('Retry opens the saved progress', async () => {
    await reopen();
    await click('Retry');
    expect(shownStep()).toBe('b');
  });

  it('Cancel erases nothing', async () => {
    const { before } = await reopen();
    await click('Cancel');
    expect(stored()).toBe(before);
  });

  it('going on without saving writes nothing, and says so', async () => {
    const { before, onComplete } = await reopen();
    await click('Continue without saving');
    await answer('a', '1');
    expect([latest.step.hasSaveFailed, notices()]).toEqual([true, [NOT_SAVED]]);
    await answer('b', '2');
    expect([onComplete.mock.calls, stored()]).toEqual([[[['1', '2']]], before]);
  });
});

it('says that saving has failed, and tries again by itself', async () => {
  const { faults } = await start();
  faults.setItem = 'fail';
  await answer('a', 'precious');
  expect([latest.step.hasSaveFailed, notices()]).toEqual([true, [NOT_SAVED]]);
  delete faults.setItem;
  await advance(5000);
  expect([latest.step.hasSaveFailed, notices(), stored()]).toEqual([
    false,
    [],
    expect.stringContaining('precious'),
  ]);
});

describe('pause', () => {
  it.each(['fail', 'stall'])(
    'stays if saving should %s, and a second press leaves',
    async (fault) => {
      const { faults, onDismiss } = await start();
      faults.setItem = fault;
      await fill(field('a'), 'precious');
      await flush(latest.step.pause);
      await advance(2000);
      expect([onDismiss.mock.calls, notices()]).toEqual([
        [],
        [NOT_SAVED, expect.stringContaining('Press again')],
      ]);
      await flush(latest.step.pause);
      expect(onDismiss.mock.calls).toEqual([['abort']]);
    },
  );

  it('leaves once the last keystroke is saved, and leaves no timer behind', async () => {
    const { onDismiss } = await start();
    for (const text of ['h', 'half']) await fill(field('a'), text);
    await flush(latest.step.pause);
    // jsdom sends its storage events from a timer.
    await advance(1);
    expect([onDismiss.mock.calls, stored(), vi.getTimerCount()]).toEqual([
      [['abort']],
      expect.stringContaining('half'),
      0,
    ]);
  });
});

describe('a stalled write', () => {
  it('does not keep a commit from running, or bring the finished wizard back', async () => {
    const { faults, onComplete, endStall } = await start(
      async ({ step, commit }) => (await step('a', Text), commit('pay', () => 'paid')),
    );
    faults.setItem = 'stall';
    await answer('a', '1');
    await advance(5000);
    await advance(5000);
    expect(onComplete).toHaveBeenCalledWith('paid');
    await advance(5000);
    await endStall();
    expect(stored()).toBeNull();
  });

  it('does not replace newer progress when it arrives', async () => {
    const { faults, endStall } = await start();
    faults.setItem = 'stall';
    await fill(field('a'), 'old');
    delete faults.setItem;
    await advance(5000);
    await answer('a', 'new');
    await endStall();
    expect(stored()).toContain('new');
  });
});

describe('typing', () => {
  async function type30() {
    const wizard = await start();
    wizard.requests.length = 0;
    for (let length = 1; length <= 30; length++) {
      await fill(field('a'), 'x'.repeat(length));
      await advance(150);
    }
    return wizard;
  }

  it('30 characters make a handful of requests', async () => {
    const { requests } = await type30();
    await advance(500);
    expect([requests.length, stored()]).toEqual([5, expect.stringContaining('x'.repeat(30))]);
  });

  it('is written before the page goes, without waiting for a read', async () => {
    const { faults } = await type30();
    faults.getItem = 'stall';
    dispatchEvent(new Event('pagehide'));
    expect(stored()).toContain('x'.repeat(30));
  });
});

describe.each(['beforeunload', 'pagehide'])('on %s', (type) => {
  const one = ({ step }) => step('a', Text);

  it('a finished wizard is erased without waiting for a read', async () => {
    const { faults, onComplete } = await start(one);
    await fill(field('a'), '1');
    faults.getItem = 'stall';
    await click('Next');
    expect(onComplete).toHaveBeenCalledOnce();
    expect(stored()).not.toBeNull();
    dispatchEvent(new Event(type));
    expect(stored()).toBeNull();
    // The stalled accesses time out.
    for (let count = 0; count < 3; count++) await advance(5000);
  });

  it("a wizard that has been erased leaves the next wizard's record alone", async () => {
    const { reload } = await start(one);
    await answer('a', '1');
    await reload();
    await fill(field('a'), 'precious');
    dispatchEvent(new Event(type));
    expect(stored()).toContain('precious');
  });
});

it.each([
  ['at once', (value) => value],
  ['with a promise', async (value) => value],
])('a storage that gives an object %s has failed, and is not written', async (_, reply) => {
  const storage = { getItem: () => reply({ format: 1 }), setItem: vi.fn(), removeItem: vi.fn() };
  await renderSaved(two, { persist: { key: 'wizard', version: 1, storage } });
  expect(screen.getByRole('alert')).toHaveTextContent('could not be loaded');
  expect(takeConsole()).toEqual([expect.stringContaining('did not give text')]);
  await click('Cancel');
  expect(storage.removeItem).not.toHaveBeenCalled();
});

describe('a read that keeps failing', () => {
  const storage = {
    getItem: () => Promise.reject(new Error('Offline')),
    setItem: vi.fn(),
    removeItem() {},
  };
  const persist = { key: 'wizard', version: 1, storage };

  it('lets the user of a frame that only has Retry go on without saving', async () => {
    const Frame = ({ failure, children }) =>
      failure ? <button onClick={failure.retry}>Retry</button> : children;
    render(<Wizard flow={two} frame={Frame} persist={persist} />);
    await flush();
    await click('Retry');
    await click('Retry');
    await answer('a', '1');
    expect([shownStep(), latest.step.hasSaveFailed]).toEqual(['b', true]);
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('leaves the choice to the user of the built-in frame', async () => {
    await renderSaved(two, { persist });
    for (let count = 0; count < 5; count++) await click('Retry');
    expect(screen.getByRole('alert')).toHaveTextContent('could not be loaded');
  });
});
