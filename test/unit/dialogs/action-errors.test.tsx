import { render, screen } from '@testing-library/react';
import { ConfirmProvider, StepError, StepForm, Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { takeConsole } from '../../support/console';
import {
  acting,
  click,
  createProbe,
  fill,
  flush,
  outcomeOf,
  renderApp,
  resolved,
} from '../support/app';
import { unhandledDuring } from '../support/promises';

const errorWith = (message, fields) => Object.assign(new Error(message), fields);
const REDIRECT = errorWith('NEXT_REDIRECT', { digest: 'NEXT_REDIRECT;push;/files;307;' });
const alertText = () => screen.queryByRole('alert')?.textContent;
const Step = () => <StepForm />;

async function failWizard(kind, error, providerProps) {
  async function flow(flow) {
    await flow.step('a', Step);
    await flow[kind]('task', () => Promise.reject(error));
  }
  render(
    <ConfirmProvider {...providerProps}>
      <Wizard flow={flow} />
    </ConfirmProvider>,
  );
  await flush();
  await click('Next');
}

describe.each([
  [
    'onConfirm',
    (error, props) => {
      renderApp(props).confirm({ title: 'Delete?', onConfirm: () => Promise.reject(error) });
      return click('Confirm');
    },
  ],
  ["a wizard's load", (error, props) => failWizard('load', error, props)],
  ["a wizard's commit", (error, props) => failWizard('commit', error, props)],
])('a failure of %s', (_, fail) => {
  it.each([
    ["the error's message", new Error('Locked'), undefined, 'Locked'],
    [
      'labels.error for a masked server error',
      errorWith('Minified', { digest: '1' }),
      undefined,
      'Oops',
    ],
    ["the first issue's message", z.string('Not text').safeParse(1).error, undefined, 'Not text'],
    [
      'what formatError returns',
      new Error('409'),
      ({ message }) => <b>Conflict {message}</b>,
      'Conflict 409',
    ],
    [
      'the default if formatError returns undefined',
      new Error('Locked'),
      () => undefined,
      'Locked',
    ],
    ['nothing if formatError returns null', new Error('Locked'), () => null, undefined],
  ])('shows %s', async (_, error, formatError, text) => {
    await fail(error, { formatError, labels: { error: 'Oops' } });
    expect(alertText()).toBe(text);
  });

  it('goes to onActionError once, and then not to the console', async () => {
    const [error, onActionError] = [new TypeError('x is not a function'), vi.fn()];
    await fail(error, { onActionError });
    expect(onActionError.mock.calls).toEqual([[error]]);
  });

  it.each([TypeError, ReferenceError])('goes to the console if it is a %o', async (Bug) => {
    await fail(new Bug('A bug'));
    expect(takeConsole()).toEqual([`${Bug.name}: A bug`]);
  });

  it('is still shown if formatError and onActionError throw', async () => {
    const bug = new Error('A bug');
    const broken = () => {
      throw bug;
    };
    const reported = await unhandledDuring(() =>
      fail(new Error('Locked'), { formatError: broken, onActionError: broken }),
    );
    expect([alertText(), reported]).toEqual(['Locked', [bug, bug]]);
  });
});

it("gives dialog.submit's failure to a custom dialog as errorMessage", async () => {
  const probe = createProbe();
  renderApp({ formatError: () => 'Try later' }).open(probe.View);
  await flush(() => probe.dialog.submit(() => Promise.reject(new Error('503'))));
  expect([probe.dialog.errorMessage, probe.dialog.error.message]).toEqual(['Try later', '503']);
});

it("prefers a wizard's own formatError", async () => {
  const flow = ({ load }) => load('a', () => Promise.reject(new Error('503')));
  render(
    <ConfirmProvider formatError={() => 'Outer'}>
      <Wizard flow={flow} formatError={() => 'Own'} />
    </ConfirmProvider>,
  );
  await flush();
  expect(alertText()).toBe('Own');
});

describe('a message that was written for the user is neither formatted nor reported', () => {
  const props = () => ({ formatError: () => 'Generic', onActionError: vi.fn() });

  it.each([
    ['a function', () => 'Too short'],
    ['a schema', z.string().min(3, 'Too short')],
  ])("from a prompt's validate, as %s", async (_, validate) => {
    const providerProps = props();
    renderApp(providerProps).prompt({ title: 'Name', validate });
    await click('OK');
    expect([alertText(), providerProps.onActionError.mock.calls]).toEqual(['Too short', []]);
  });

  it('from a StepError', async () => {
    const providerProps = props();
    await failWizard('commit', new StepError('a', 'In use'), providerProps);
    expect([alertText(), providerProps.onActionError.mock.calls]).toEqual(['In use', []]);
  });
});

it("answers a prompt with its schema's output", async () => {
  const call = renderApp().prompt({ title: 'Name', validate: z.string().trim() });
  await fill(screen.getByRole('textbox'), ' Ann ');
  await click('OK');
  expect(await outcomeOf(call)).toEqual(resolved('Ann'));
});

describe("Next's redirect", () => {
  it('closes the dialog and rejects the call, and is not reported', async () => {
    const onActionError = vi.fn();
    const { outcome } = renderApp({ onActionError }).confirm({
      title: 'Delete?',
      onConfirm: () => Promise.reject(REDIRECT),
    });
    await click('Confirm');
    expect(await outcome).toEqual({ status: 'rejected', error: REDIRECT });
    expect([document.querySelector('dialog'), onActionError.mock.calls]).toEqual([null, []]);
  });

  it("keeps a wizard's record, whose commit then waits for Retry with the same key", async () => {
    const pay = vi.fn().mockRejectedValueOnce(REDIRECT).mockResolvedValue('paid');
    async function flow({ step, commit }) {
      await step('a', Step);
      return commit('pay', ({ idempotencyKey }) => pay(idempotencyKey));
    }
    const [onError, onComplete] = [vi.fn(), vi.fn()];
    const wizard = (
      <Wizard flow={flow} persist={{ key: 'k', version: 1 }} {...{ onError, onComplete }} />
    );
    const { unmount } = render(wizard);
    await flush();
    await click('Next');
    expect(onError.mock.calls).toEqual([[REDIRECT]]);
    await flush(acting(unmount));
    render(wizard);
    await flush();
    expect(pay).toHaveBeenCalledOnce();
    expect(document.body).not.toHaveTextContent('NEXT_REDIRECT');
    await click('Retry');
    expect([pay.mock.calls[1], onComplete.mock.calls]).toEqual([pay.mock.calls[0], [['paid']]]);
  });
});
