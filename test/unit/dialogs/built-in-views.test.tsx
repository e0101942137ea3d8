import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ConfirmProvider, createDeferred, createDialogs } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import {
  acting,
  button,
  click,
  dismissed,
  escape,
  fill,
  flush,
  outcomeOf,
  renderApp,
} from '../support/app';

const buttons = () => screen.getAllByRole('button').map((element) => element.textContent);
const field = () => screen.getByRole('textbox');

describe('confirm', () => {
  it('is found by role and answered in plain jsdom, by Escape too', async () => {
    const app = renderApp();
    const yes = app.confirm({ title: 'Delete?', description: 'For good.', className: 'mine' });
    const dialog = screen.getByRole('alertdialog', { name: 'Delete?', description: 'For good.' });
    expect(dialog).toHaveClass('rdu-modal', 'mine');
    expect(buttons()).toEqual(['Cancel', 'Confirm']);
    await userEvent.click(button('Confirm'));
    const no = app.confirm('Again?');
    await userEvent.keyboard('{Escape}');
    expect([await yes, await no]).toEqual([true, false]);
    expect(await no.outcome).toEqual(dismissed('escape'));
    expect(document.querySelector('dialog')).toBeNull();
  });

  it('stays locked until the text is typed and the box ticked', async () => {
    const call = renderApp().confirm({ title: 'T', requireText: 'acme', acknowledge: 'I know' });
    await fill(screen.getByLabelText('Type acme to confirm'), 'acme');
    expect(button('Confirm')).toBeDisabled();
    await userEvent.click(screen.getByLabelText('I know'));
    await fill(field(), 'Acme');
    expect(button('Confirm')).toBeDisabled();
    await fill(field(), 'acme ');
    await click('Confirm');
    expect(await call).toBe(true);
  });

  it('shows why onConfirm failed, and says yes whatever the retry returns', async () => {
    const onConfirm = vi
      .fn()
      .mockRejectedValueOnce(new Error('Offline'))
      .mockRejectedValueOnce({ status: 500 })
      .mockResolvedValue(false);
    const call = renderApp().confirm({ title: 'T', onConfirm });
    for (const message of ['Offline', 'Something went wrong.']) {
      await click('Confirm');
      expect(screen.getByRole('alert')).toHaveTextContent(message);
    }
    await click('Confirm');
    expect(await call).toBe(true);
    expect(onConfirm).toHaveBeenLastCalledWith({ signal: expect.any(AbortSignal) });
  });
});

describe('prompt', () => {
  it('tells an empty answer from a dismissal', async () => {
    const app = renderApp();
    const empty = app.prompt('Name');
    expect(screen.getByRole('dialog', { name: 'Name' })).toBeVisible();
    expect(field()).toHaveAccessibleName('Name');
    expect(buttons()).toEqual(['Cancel', 'OK']);
    await click('OK');
    const cancelled = app.prompt('Name');
    await click('Cancel');
    expect([await empty, await cancelled]).toEqual(['', null]);
  });

  it('passes its options to the field', async () => {
    const call = renderApp().prompt({
      title: 'Invite',
      label: 'Email',
      defaultValue: 'a@example.com',
      placeholder: 'you@example.com',
      inputProps: { type: 'email', className: 'mine' },
    });
    expect(screen.getByLabelText('Email')).toBe(screen.getByPlaceholderText('you@example.com'));
    expect(field()).toHaveAttribute('type', 'email');
    expect(field()).toHaveClass('rdu-input', 'mine');
    await click('OK');
    expect(await call).toBe('a@example.com');
  });

  it('validates before onConfirm, and ties the message to the field', async () => {
    const onConfirm = vi.fn(() => 'ignored');
    const validate = async (value) => (value ? undefined : 'Enter a name.');
    const call = renderApp().prompt({ title: 'Name', validate, onConfirm });
    await click('OK');
    expect(field()).toBeInvalid();
    expect(field()).toHaveAccessibleDescription('Enter a name.');
    expect(onConfirm).not.toHaveBeenCalled();
    await fill(field(), 'notes');
    await click('OK');
    expect(await call).toBe('notes');
    expect(onConfirm.mock.calls).toEqual([['notes', { signal: expect.any(AbortSignal) }]]);
  });

  it('lets the user leave during validation, and then writes nothing', async () => {
    const check = createDeferred();
    const [validate, onConfirm] = [vi.fn(() => check.promise), vi.fn()];
    const call = renderApp().prompt({ title: 'Name', validate, onConfirm });
    await click('OK');
    await escape();
    await flush(check.resolve);
    expect(await call).toBeNull();
    expect(validate.mock.calls[0][1].signal.aborted).toBe(true);
    expect(onConfirm).not.toHaveBeenCalled();
  });

  it('does not let the user leave during onConfirm', async () => {
    const call = renderApp().prompt({ title: 'Name', onConfirm: () => createDeferred().promise });
    await click('OK');
    await escape();
    await click('Cancel');
    expect(await outcomeOf(call)).toBe('pending');
  });
});

it('gives alert one button and no value', async () => {
  const call = renderApp().alert('Saved');
  expect(screen.getByRole('alertdialog', { name: 'Saved' })).toBeVisible();
  expect(buttons()).toEqual(['OK']);
  await click('OK');
  expect(await call.outcome).toEqual({ status: 'resolved', value: undefined });
});

describe('labels and components', () => {
  it("prefers the call's words to the provider's", async () => {
    const app = renderApp({
      labels: {
        confirm: 'Ja',
        cancel: 'Nein',
        ok: 'Gut',
        error: 'Fehler',
        requireText: (text) => `Tippe ${text}`,
      },
    });
    app.confirm({ title: 'T', requireText: 'x', onConfirm: () => Promise.reject() });
    await fill(screen.getByLabelText('Tippe x'), 'x');
    await click('Ja');
    expect(screen.getByRole('alert')).toHaveTextContent('Fehler');
    app.prompt('T');
    app.alert('T');
    app.confirm({ title: 'T', confirmLabel: 'Weg', cancelLabel: 'Halt' });
    expect(buttons()).toEqual(['Nein', 'Ja', 'Nein', 'Gut', 'Gut', 'Halt', 'Weg']);
  });

  it('passes labels down to a nested provider', () => {
    const dialogs = createDialogs();
    render(
      <ConfirmProvider labels={{ confirm: 'Ja', cancel: 'Nein' }}>
        <ConfirmProvider dialogs={dialogs} labels={{ cancel: 'Halt' }} />
      </ConfirmProvider>,
    );
    acting(dialogs.confirm)('T');
    expect(buttons()).toEqual(['Halt', 'Ja']);
  });

  it.each([
    ['confirm', 'Confirm', true, 1],
    ['prompt', 'OK', 'typed', 1],
    ['alert', 'OK', undefined, 0],
  ])('shows a replacement %s, with labels and options', async (name, label, answer, writes) => {
    const View = ({ accept, confirmLabel, icon }) => (
      <button onClick={() => accept('typed')}>{`${icon} ${confirmLabel}`}</button>
    );
    const onConfirm = vi.fn();
    const app = renderApp({ components: { [name]: View } });
    const call = app[name]({ title: 'T', icon: 'Star', key: 'k', onConfirm });
    await click(`Star ${label}`);
    expect(await call).toBe(answer);
    expect(onConfirm).toHaveBeenCalledTimes(writes);
  });
});
