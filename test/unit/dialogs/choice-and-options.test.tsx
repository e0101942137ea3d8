import { render, screen } from '@testing-library/react';
import { ConfirmProvider, createDeferred, createDialogs, useChoice } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { acting, button, click, escape, fill, flush, outcomeOf, renderApp } from '../support/app';

const buttons = () => screen.getAllByRole('button').map(({ textContent }) => textContent);
const renderAll = (props) =>
  renderApp(props, function useMore() {
    return { choose: useChoice() };
  });
const choices = [
  { value: 'save', label: 'Save' },
  { value: false, label: "Don't save", tone: 'danger' },
];

describe('choose', () => {
  it("gives the pressed button's value, or null", async () => {
    const app = renderAll();
    for (const [name, value] of [
      ['Save', 'save'],
      ["Don't save", false],
      ['Cancel', null],
    ]) {
      const call = app.choose({ title: 'Save?', choices });
      expect(buttons()).toEqual(['Cancel', "Don't save", 'Save']);
      expect(button('Save')).toHaveFocus();
      expect(button("Don't save")).toHaveAttribute('data-variant', 'danger');
      await click(name);
      expect(await call).toBe(value);
    }
  });

  it('shows only the pressed button as busy, and lets another be tried after a failure', async () => {
    const work = createDeferred();
    const onConfirm = vi.fn().mockReturnValueOnce(work.promise);
    const call = renderAll().choose({ title: 'Save?', choices, onConfirm });
    await click("Don't save");
    await click('Save');
    expect(screen.getByRole('button', { busy: true })).toHaveTextContent("Don't save");
    await flush(() => work.reject(new Error('Offline')));
    await click('Save');
    expect([await call, onConfirm.mock.calls.map(([value]) => value)]).toEqual([
      'save',
      [false, 'save'],
    ]);
  });

  it('names the fix when there is nothing to choose', () => {
    expect(() => renderAll().choose({ title: 'T', choices: [] })).toThrow('{ value, label }');
  });
});

describe.each([
  ['confirm', 'Confirm'],
  ['prompt', 'OK'],
  ['alert', 'OK'],
  ['choose', 'Save'],
])('%s', (name, main) => {
  it.each(['warning', 'success', 'info', 'danger'])('has an icon in the tone %s', (tone) => {
    renderAll()[name]({ title: 'T', choices, icon: '!', tone });
    expect(screen.getByText('!')).toHaveAttribute('data-tone', tone);
    expect(document.querySelector('dialog')).toHaveAccessibleName('T');
    expect(button(main).dataset.variant).toBe(tone === 'danger' ? 'danger' : 'primary');
    const safe = name === 'alert' || tone !== 'danger' ? main : 'Cancel';
    expect(name === 'prompt' ? screen.getByRole('textbox') : button(safe)).toHaveFocus();
  });

  it('gives its button attributes, and still answers', async () => {
    const onClick = vi.fn();
    const confirmProps = { 'data-testid': 'yes', className: 'mine', onClick };
    const call = renderAll()[name]({ title: 'T', choices, confirmProps, confirmLabel: false });
    expect(screen.getByTestId('yes')).toHaveClass('rdu-button', 'mine');
    await click(main);
    expect([(await outcomeOf(call)).status, onClick.mock.calls.length]).toEqual(['resolved', 1]);
  });
});

it("gives attributes to Cancel and to requireText's field", async () => {
  const [onClick, onChange] = [vi.fn(), vi.fn()];
  const call = renderApp().confirm({
    title: 'T',
    requireText: 'x',
    cancelLabel: '',
    cancelProps: { onClick },
    inputProps: { placeholder: 'Name', onChange },
  });
  await fill(screen.getByPlaceholderText('Name'), 'x');
  expect(button('Confirm')).toBeEnabled();
  await click('Cancel');
  expect([await call, onClick.mock.calls.length, onChange.mock.calls.length]).toEqual([
    false,
    1,
    1,
  ]);
});

describe('defaults', () => {
  it("are overridden by a call's options, and nested providers merge them", () => {
    const dialogs = createDialogs();
    const outer = { confirm: { tone: 'danger', cancelLabel: 'No', confirmProps: { id: 'yes' } } };
    render(
      <ConfirmProvider defaults={outer}>
        <ConfirmProvider dialogs={dialogs} defaults={{ confirm: { confirmLabel: 'Go' } }} />
      </ConfirmProvider>,
    );
    acting(dialogs.confirm)({
      title: 'T',
      tone: undefined,
      cancelLabel: 'Stay',
      confirmProps: { name: 'go' },
    });
    expect(buttons()).toEqual(['Stay', 'Go']);
    expect(button('Go')).toMatchObject({ id: 'yes', name: 'go', dataset: { variant: 'danger' } });
  });

  it('can hold call options', async () => {
    const call = renderApp({ defaults: { confirm: { throwOnDismiss: true } } }).confirm('T');
    await escape();
    await expect(call).rejects.toThrow('Dismissed');
  });
});

describe('a warning', () => {
  it('is given for a missing title and for the options of other packages', () => {
    renderApp().confirm({ message: 'Sure?', okText: 'Yes' });
    expect(takeConsole()).toEqual([
      expect.stringContaining('no title'),
      expect.stringContaining("'message' does nothing here. Use 'description'"),
      expect.stringContaining("Use 'confirmLabel'"),
    ]);
  });

  it("is not given for what the app's own view may read", () => {
    renderApp({ components: { confirm: () => null } }).confirm({ title: 'T', message: 'Mine' });
    expect(takeConsole()).toEqual([]);
  });
});
