import { screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import {
  advance,
  button,
  click,
  dismissed,
  escape,
  fakeTimers,
  flush,
  outcomeOf,
  resolved,
} from '../support/app';
import { answer, Bare, field, latest, openWizard, shownStep, Text } from './support';

const offline = () => Promise.reject(new Error('Offline'));
const between = (kind, task) => async (flow) => {
  await flow.step('a', Text);
  const result = await flow[kind]('task', task);
  await flow.step('b', Text);
  await flow.step('c', Text);
  return result;
};
const last = (write) => async (flow) => {
  await flow.step('a', Text);
  return flow.commit('task', write);
};

describe('load', () => {
  it('is remembered across replays, and runs again once Back passes it', async () => {
    const read = vi.fn();
    await openWizard(between('load', read));
    await answer('a', '1');
    await answer('b', '2');
    await click('Back');
    expect(read).toHaveBeenCalledTimes(1);
    await click('Back');
    await click('Next');
    expect(read).toHaveBeenCalledTimes(2);
  });

  it('keeps the last step visible and busy, and lets the user leave', async () => {
    const read = vi.fn(() => createDeferred().promise);
    const { call } = await openWizard(between('load', read));
    await answer('a', '1');
    expect([shownStep(), latest.step.isBusy]).toEqual(['a', true]);
    await flush(() => latest.step.next('again'));
    await escape();
    expect(await outcomeOf(call)).toEqual(dismissed('escape'));
    expect(read.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true]);
  });

  it('drops a result that arrives after Back', async () => {
    const slow = createDeferred();
    const { call } = await openWizard(async (flow) => {
      await flow.step('a', Text);
      const b = await flow.step('b', Text);
      return flow.load('task', () => (b === 'slow' ? slow.promise : b));
    });
    await answer('a', '1');
    await answer('b', 'slow');
    await click('Back');
    await flush(() => slow.resolve('stale'));
    await click('Next');
    await answer('b', 'fresh');
    expect(await call).toBe('fresh');
  });
});

describe('commit', () => {
  it('runs once, and Back cannot pass it', async () => {
    const write = vi.fn(() => 'receipt');
    const { call } = await openWizard(between('commit', write));
    await answer('a', '1');
    await answer('b', '2');
    await click('Back');
    expect(latest.step.canGoBack).toBe(false);
    await flush(latest.step.back);
    await answer('b', '2');
    await answer('c', '3');
    expect([await call, write.mock.calls.length]).toEqual(['receipt', 1]);
  });

  it('keeps its key on a retry, and changes it with an answer or a wizard', async () => {
    const write = vi.fn(offline);
    await openWizard(last(write));
    await answer('a', '1');
    await click('Retry');
    for (const text of ['1', '2']) {
      await click('Back');
      await answer('a', text);
    }
    await click('Cancel');
    await openWizard(last(write));
    await answer('a', '1');
    const keys = write.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey);
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 3, 4]);
    expect(keys[0]).toMatch(/^[\da-f]{32}$/);
  });

  const cyclic = (name) => {
    const value = { name };
    return Object.assign(value, { self: value });
  };
  it.each([
    [
      { a: 1, b: 2 },
      { b: 2, a: 1, c: undefined },
      { a: 2, b: 1 },
    ],
    [new Date(1), new Date(1), new Date(2)],
    [new Set([1]), new Set([1]), new Set([2])],
    [new URL('a:1'), new URL('a:1'), new URL('a:2')],
    [1n, 1n, 2n],
    ['1', '1', 1],
    [cyclic('a'), cyclic('a'), cyclic('b')],
    ['a', 'a', 'b'].map((name) => new File(['x'], name, { lastModified: 1 })),
  ])('compares answers by value for its key (%#)', async (...answers) => {
    const write = vi.fn(offline);
    await openWizard(async (flow) => [await flow.step('a', Bare), await flow.commit('b', write)]);
    for (const value of answers) {
      await flush(() => latest.step.next(value));
      await click('Back');
    }
    const keys = write.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey);
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2]);
  });

  it('makes a key for answers that hold an event, an element or a tangle of references', async () => {
    const tangle = Array.from({ length: 40 }, () => ({}));
    tangle.forEach((node) => Object.assign(node, tangle));
    const Pick = ({ step }) => (
      <button onClick={(event) => step.next({ event, icon: <i />, node: event.target, tangle })}>
        Pick
      </button>
    );
    const write = vi.fn(() => (tangle.pop(), offline()));
    await openWizard(async (flow) => [await flow.step('a', Pick), await flow.commit('b', write)]);
    await click('Pick');
    await click('Retry');
    const [first, second] = write.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey);
    expect([first.length, second]).toEqual([32, first]);
  });

  it('cannot be left by the user, a timeout or the caller going', async () => {
    fakeTimers();
    const work = createDeferred();
    const { call, app } = await openWizard(
      async (flow) => [await flow.step('first', Text), await last(() => work.promise)(flow)],
      { timeout: 100 },
    );
    await answer('first', '0');
    await answer('a', '1');
    await escape();
    await click('Cancel');
    await flush(latest.step.back);
    await advance(100);
    await app.unmountCaller();
    expect(shownStep()).toBe('a');
    expect(button('Back')).toHaveAttribute('aria-disabled', 'true');
    expect(button('Cancel')).toHaveAttribute('aria-disabled', 'true');
    await flush(() => work.resolve('receipt'));
    expect(await outcomeOf(call)).toEqual(resolved(['0', 'receipt']));
  });

  it.each([
    ['call.dismiss', {}, (call) => flush(call.dismiss), 'abort'],
    ['the user if it is interruptible', { interruptible: true }, () => click('Cancel'), 'cancel'],
  ])('is aborted by %s', async (_, options, dismiss, reason) => {
    const write = vi.fn(() => createDeferred().promise);
    const { call } = await openWizard(last(write), options);
    await answer('a', '1');
    await dismiss(call);
    expect(await outcomeOf(call)).toEqual(dismissed(reason));
    expect(write.mock.calls[0][0].signal.aborted).toBe(true);
  });
});

describe.each(['load', 'commit'])('a failed %s', (kind) => {
  it('shows the error with Retry, Back and Cancel, whatever the step and the frame', async () => {
    const task = vi.fn().mockImplementationOnce(offline).mockReturnValue('done');
    const { call } = await openWizard(
      async (flow) => [await flow.step('a', Bare), await flow[kind]('task', task)],
      { frame: ({ children }) => children },
    );
    await flush(() => latest.step.next('1'));
    expect(screen.getByRole('alert')).toHaveTextContent('Offline');
    const names = screen.getAllByRole('button').map(({ textContent }) => textContent);
    expect(names).toEqual(['Cancel', 'Back', 'Retry']);
    await click('Retry');
    expect(await call).toEqual(['1', 'done']);
  });

  it('goes back to the step as it was', async () => {
    await openWizard(between(kind, offline));
    await answer('a', 'typed');
    await click('Back');
    expect(field('a')).toHaveValue('typed');
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('shows before the first step too', async () => {
    const task = vi.fn().mockRejectedValueOnce(undefined).mockImplementationOnce(offline);
    const { call } = await openWizard((flow) => flow[kind]('task', task));
    expect(screen.getByRole('alert')).toHaveTextContent('Something went wrong.');
    expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
    await click('Retry');
    expect(screen.getByRole('alert')).toHaveTextContent('Offline');
    await click('Cancel');
    expect(await outcomeOf(call)).toEqual(dismissed('cancel'));
  });
});

it('leaves the step in view under a failure, inert and without its buttons', async () => {
  await openWizard(between('load', offline));
  await answer('a', 'typed');
  const [message, step] = [screen.getByRole('alert'), field('a').closest('.rdu-step')];
  expect([step.hasAttribute('inert'), step.hidden]).toEqual([true, false]);
  expect(message.compareDocumentPosition(step)).toBe(Node.DOCUMENT_POSITION_PRECEDING);
  expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
    'Cancel',
    'Back',
    'Retry',
  ]);
  await click('Back');
  expect(step).not.toHaveAttribute('inert');
});
