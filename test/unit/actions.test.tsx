// What onConfirm, every submit, a load and a commit have in common.
import { render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import {
  ConfirmProvider,
  createDeferred,
  createDialogs,
  DialogForm,
  Wizard,
} from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../support/console';
import { advance, click, fakeTimers, flush } from './support/app';
import { persist, renderSaved, Text } from './wizard/support';

const inWizard = (flow) => ({ page: <Wizard flow={flow} />, button: 'Next' });
const afterStep = (kind) => (action) =>
  inWizard(async (flow) => [await flow.step('a', Text), await flow[kind]('task', action)]);

const PLACES = {
  onConfirm: (onConfirm) => ({
    open: ({ confirm }) => confirm({ title: 'Sure?', onConfirm }),
    button: 'Confirm',
  }),
  "a prompt's onConfirm": (action) => ({
    open: ({ prompt }) => prompt({ title: 'Name', onConfirm: (_, context) => action(context) }),
    button: 'OK',
  }),
  "a form's submit": (action) => ({
    open: ({ open }) =>
      open(() => <DialogForm title="Edit" submit={(_, context) => action(context)} />),
    button: 'OK',
  }),
  "a step's submit": (action) =>
    inWizard((flow) => flow.step('a', Text, {}, { submit: (_, context) => action(context) })),
  'a load': afterStep('load'),
  'a commit': afterStep('commit'),
};

describe.each(Object.entries(PLACES))('%s', (name, place) => {
  async function run(action, props) {
    const { page, open, button } = place(action);
    const [dialogs, onRender] = [createDialogs(), vi.fn()];
    const tree = (labels) => (
      <Profiler id="app" onRender={onRender}>
        <ConfirmProvider {...{ dialogs, labels }} onActionError={() => {}} {...props}>
          {page}
        </ConfirmProvider>
      </Profiler>
    );
    const { rerender } = render(tree());
    await flush(() => open?.(dialogs));
    await click(button);
    return { onRender, translate: (labels) => flush(() => rerender(tree(labels))) };
  }
  const failWith = (error) => () => Promise.reject(error);
  const message = () => screen.getByRole('alert').textContent;

  it.each([
    [
      'networkError',
      new TypeError('Failed to fetch'),
      'The server did not answer. Check your connection.',
    ],
    ['error', new Error(), 'Something went wrong.'],
  ])('shows labels.%s, and follows a change of language', async (label, error, text) => {
    const { translate } = await run(failWith(error));
    expect(message()).toBe(text);
    await translate({ [label]: 'Fehler' });
    expect(message()).toBe('Fehler');
  });

  it("does not take a bug's TypeError for a network error", async () => {
    await run(failWith(new TypeError('x is not a function')));
    expect(message()).toBe('x is not a function');
  });

  it('lets formatError decide about a network error', async () => {
    await run(failWith(new TypeError('Load failed')), { formatError: () => 'Offline' });
    expect(message()).toBe('Offline');
  });

  it('warns of a failed Response if it is a write', async () => {
    await run(() => new Response('', { status: 500 }));
    expect(takeConsole()).toEqual(
      name === 'a load' ? [] : [expect.stringContaining('response.ok')],
    );
  });

  it('warns of a result with an error only if it is an onConfirm', async () => {
    await run(() => ({ error: 'No' }));
    expect(takeConsole()).toHaveLength(name.includes('onConfirm') ? 1 : 0);
  });

  it('shows a thousand calls of setProgress in one render, and removes the bar on a failure', async () => {
    fakeTimers();
    const work = createDeferred();
    const action = vi.fn(() => work.promise);
    const { onRender } = await run(action);
    const [context] = action.mock.calls[0];
    expect(Object.keys(context)).not.toContain('setProgress');
    expect(screen.queryByRole('progressbar')).toBeNull();
    onRender.mockClear();
    for (let count = 1; count <= 1000; count++) await context.setProgress(count / 2000);
    context.setProgress(NaN);
    await advance(16);
    expect(onRender).toHaveBeenCalledOnce();
    expect(screen.getByRole('progressbar', { name: 'Progress' })).toHaveAttribute('value', '0.5');
    context.setProgress(0.9);
    await flush(() => work.reject(new Error('No')));
    context.setProgress(1);
    await advance(16);
    expect(screen.queryByRole('progressbar')).toBeNull();
  });
});

it('shows the progress of a load that comes before the first step, and warns of a percentage', async () => {
  fakeTimers();
  await renderSaved((flow) =>
    flow.load('rows', ({ setProgress }) => new Promise(() => setProgress(50))),
  );
  await advance(16);
  expect(screen.getByRole('progressbar')).toHaveAttribute('value', '1');
  expect(takeConsole()).toEqual([expect.stringContaining('from 0 to 1')]);
});

it("shows a commit's network error after a reload, in the language of that visit", async () => {
  const fail = () => Promise.reject(new TypeError('Failed to fetch'));
  const { reload } = await renderSaved((flow) => flow.commit('pay', fail), { persist });
  takeConsole();
  await reload({ labels: { networkError: 'Keine Antwort' } });
  expect(screen.getByRole('alert')).toHaveTextContent('Keine Antwort');
});
