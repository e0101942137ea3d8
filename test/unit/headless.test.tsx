import { render, screen } from '@testing-library/react';
import * as root from 'react-deferred-ui';
import * as headless from 'react-deferred-ui/headless';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  acting,
  click,
  dismissed,
  flush,
  outcomeOf,
  renderApp,
  withRenderErrors,
} from './support/app';
import { answer, openWizard, renderWizard, Text } from './wizard/support';

const useHeadless = () => ({
  confirm: headless.useConfirm(),
  prompt: headless.usePrompt(),
  alert: headless.useAlert(),
  choice: headless.useChoice(),
  wizard: headless.useWizard(),
});
const OwnModal = ({ role, title, children, onDismiss, className }) => (
  <section role={role} className={className}>
    <h1>{title}</h1>
    <button onClick={() => onDismiss('backdrop')}>Outside</button>
    <button onClick={() => onDismiss('escape')}>Close</button>
    {children}
  </section>
);
const Frame = ({ step, failure, children }) => (
  <div data-testid="frame">
    {!step && 'Wait'}
    {failure && <button onClick={failure.retry}>{failure.error.message}</button>}
    {children}
  </div>
);
const Done = ({ step }) => <button onClick={() => step.next('done')}>Done</button>;
const oneStep = ({ step }) => step('a', Done);
const OPTIONS = { title: 'T', choices: [{ value: 1, label: 'One' }] };

afterEach(() => vi.unstubAllGlobals());

it('shares its provider with the root entry', () => {
  expect(headless.ConfirmProvider).toBe(root.ConfirmProvider);
});

describe('a missing view', () => {
  it.each(['confirm', 'prompt', 'alert', 'choice'])('is named at once: %s', (name) => {
    const app = renderApp({}, useHeadless);
    expect(() => app[name](OPTIONS)).toThrow(`Set components.${name} on <ConfirmProvider>.`);
  });

  it.each([
    [{ frame: Frame }, 'components.modal'],
    [{ modal: OwnModal }, 'components.frame'],
  ])('is named for a wizard (%#)', (components, key) => {
    expect(() => renderApp({ components }, useHeadless).wizard(oneStep)).toThrow(key);
  });

  it('is named for a wizard in the page, and for a call that is older than its provider', () =>
    withRenderErrors(async () => {
      expect(() => render(<headless.Wizard flow={oneStep} />)).toThrow('components.frame');
      const dialogs = headless.createDialogs();
      const { outcome } = dialogs.confirm('T');
      renderApp({ dialogs });
      expect((await outcome).error.message).toContain('components.confirm');
    }));
});

it('gives the frame only the step, and leaves loading and a failure to it', async () => {
  const read = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const app = renderApp({ components: { modal: OwnModal, frame: Frame } }, useHeadless);
  const call = app.wizard(async (flow) => [await flow.load('x', read), await oneStep(flow)]);
  expect(screen.getByTestId('frame').innerHTML).toBe('Wait');
  await flush();
  expect(screen.getByTestId('frame').innerHTML).toBe('Wait<button>Offline</button>');
  await click('Offline');
  await click('Done');
  expect(await call).toEqual([undefined, 'done']);
});

describe('components.modal', () => {
  const components = { modal: OwnModal };

  it.each([
    ['confirm', 'alertdialog', 'escape'],
    ['alert', 'alertdialog', 'escape'],
    ['choose', 'alertdialog', 'escape'],
    ['prompt', 'dialog', 'backdrop'],
  ])('is the modal around the built-in %s', async (name, role, reason) => {
    const dialogs = root.createDialogs();
    renderApp({ components, dialogs });
    const call = acting(dialogs[name])({ ...OPTIONS, className: 'mine' });
    expect(screen.getByRole(role)).toHaveClass('mine');
    expect(document.querySelector('dialog, section .rdu-actions').localName).toBe('div');
    await click('Outside');
    if (reason === 'escape') await click('Close');
    expect(await outcomeOf(call)).toEqual(dismissed(reason));
  });

  it('is the modal of a wizard, with components.frame under its own', async () => {
    const Own = ({ children }) => children;
    const { app, call } = await openWizard(
      oneStep,
      {},
      { components: { modal: OwnModal, frame: Frame } },
    );
    await click('Outside');
    expect(screen.getByRole('dialog')).toContainElement(screen.getByTestId('frame'));
    await click('Close');
    expect(await outcomeOf(call)).toEqual(dismissed('escape'));
    app.runWizard(oneStep, { frame: Own });
    await flush();
    expect(screen.queryByTestId('frame')).toBeNull();
  });

  it('does not replace Modal itself', () => {
    renderApp({ components }).open(() => <root.Modal title="Mine" />);
    expect(screen.getByRole('dialog').localName).toBe('dialog');
  });
});

describe("with a phone's globals", () => {
  const persist = { key: 'wizard', version: 1 };
  class BareController extends AbortController {
    abort() {
      Object.defineProperty(this.signal, 'reason', { value: undefined });
      super.abort();
    }
  }

  it('gives wizards different keys without crypto', async () => {
    vi.stubGlobal('crypto', undefined);
    const keyOf = async () =>
      (await openWizard(({ commit }) => commit('a', (context) => context.idempotencyKey))).call;
    expect(await keyOf()).not.toBe(await keyOf());
  });

  it('rejects an aborted wait with an error', async () => {
    const controller = new BareController();
    const { promise } = headless.createDeferred({ signal: controller.signal });
    controller.abort();
    await expect(promise).rejects.toMatchObject({ name: 'AbortError' });
  });

  it("does not take an unmount for the user's cancel", async () => {
    vi.stubGlobal('AbortController', BareController);
    const flow = async ({ step }) => [await step('a', Text), await step('b', Text)];
    const { app } = await openWizard(flow, { persist });
    await answer('a', 'kept');
    await app.unmount();
    expect(sessionStorage.getItem('wizard')).toContain('kept');
  });

  it('names the fix where there is no sessionStorage', () =>
    withRenderErrors(async () => {
      vi.stubGlobal('sessionStorage', undefined);
      await expect(openWizard(oneStep, { persist })).rejects.toThrow('Pass persist.storage');
      await expect(renderWizard(oneStep, { persist })).rejects.toThrow('Pass persist.storage');
    }));
});
