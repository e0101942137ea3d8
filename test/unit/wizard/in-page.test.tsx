import { render, screen } from '@testing-library/react';
import { createDeferred, Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, flush } from '../support/app';
import { isCollected, unhandledDuring } from '../support/promises';
import { answer, renderWizard, shownStep, Text } from './support';

const error = new Error('No');
const two = async (flow) => (await flow.step('a', Text)) + (await flow.step('b', Text));
const callsOf = ({ onComplete, onDismiss, onError }) =>
  [onComplete, onDismiss, onError].map(({ mock }) => mock.calls);

it('completes with no provider, and then renders nothing', async () => {
  const wizard = await renderWizard(two, { title: 'Checkout' });
  expect(screen.getByRole('heading', { name: 'Checkout' })).toBeVisible();
  await answer('a', '1');
  await answer('b', '2');
  expect(screen.queryByRole('heading')).toBeNull();
  await wizard.unmount();
  expect(callsOf(wizard)).toEqual([[['12']], [], []]);
});

it("reports the user's dismissal, an unmount and a failure, each once", async () => {
  const cancelled = await renderWizard(two);
  await click('Cancel');
  await cancelled.unmount();
  const unmounted = await renderWizard(two);
  await unmounted.unmount();
  const failed = await renderWizard(() => Promise.reject(error));
  expect([cancelled, unmounted, failed].map(callsOf)).toEqual([
    [[], [['cancel']], []],
    [[], [['unmount']], []],
    [[], [], [[error]]],
  ]);
});

it('lets go of its results once it has ended, though it stays mounted', async () => {
  let result;
  const flow = async ({ load, step }) => {
    result = new WeakRef(await load('large', () => ({})));
    await step('a', Empty);
  };
  const Empty = ({ step }) => <button onClick={() => step.next()}>Done</button>;
  const view = render(<Wizard flow={flow} />);
  await flush();
  await click('Done');
  // React keeps the render before the last.
  view.rerender(<Wizard flow={flow} />);
  expect(await isCollected(result)).toBe(true);
});

it('raises a failure that has no onError', async () => {
  const fail = () => renderWizard(() => Promise.reject(error), { onError: undefined });
  expect(await unhandledDuring(fail)).toEqual([error]);
});

it('runs a first commit once under StrictMode, and cannot be cancelled meanwhile', async () => {
  const write = vi.fn(() => createDeferred().promise);
  const { onDismiss } = await renderWizard((flow) => flow.commit('a', write));
  await click('Cancel');
  expect([write.mock.calls.length, onDismiss.mock.calls]).toEqual([1, []]);
});

it('keeps its place with a new inline flow, and calls the latest callback', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const view = render(<Wizard flow={(flow) => two(flow)} onComplete={first} />);
  await answer('a', '1');
  view.rerender(<Wizard flow={(flow) => two(flow)} onComplete={second} />);
  await answer('b', '2');
  expect([first.mock.calls, second.mock.calls]).toEqual([[], [['12']]]);
});

it('starts again with a new key', async () => {
  const view = render(<Wizard key="1" flow={two} />);
  await answer('a', '1');
  view.rerender(<Wizard key="2" flow={two} />);
  await flush();
  expect(shownStep()).toBe('a');
});
