// Runs the examples that the manual's pages begin with.
import { act, cleanup, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useConfirm, Wizard as InPageWizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { order } from './examples/charge';
import Deferred from './examples/deferred';
import Dialog from './examples/dialog';
import Form from './examples/form';
import { GermanProvider } from './examples/labels';
import Modal from './examples/modal';
import { DialogProvider } from './examples/mui';
import SavedWizard from './examples/saved-wizard';
import TaskList from './examples/task-list';
import Wizard from './examples/wizard';
import Tutorial from './examples/tutorial/App';

const PATIENT = { timeout: 5000 };
const find = (text: string | RegExp) => screen.findByText(text, {}, PATIENT);
const click = async (text: string | RegExp) => userEvent.click(await find(text));
async function fill(label: string | RegExp, text: string) {
  const field = await screen.findByRole('textbox', { name: label }, PATIENT);
  await userEvent.clear(field);
  await userEvent.type(field, text);
}

it('deletes a project', async () => {
  vi.stubGlobal('fetch', async () => new Response());
  render(<Dialog />);
  await click('Delete');
  await fill(/storefront/, 'storefront');
  await click('Confirm');
  expect(await find('Deleted')).toBeTruthy();
});

it('edits a user', async () => {
  render(<Form />);
  await click('Edit Ann');
  await fill('Name', 'Bea');
  await click('Save');
  expect(await find('Edit Bea')).toBeTruthy();
});

it('signs a business up', async () => {
  render(<Wizard />);
  await fill('Email', 'a@example.com');
  await click('This is for a business');
  await click('Next');
  await fill('Name', 'Acme');
  await click('Next');
  expect(await find('Welcome, Acme')).toBeTruthy();
});

it('keeps a saved letter, and asks before it is discarded', async () => {
  render(<SavedWizard />);
  await fill('Your letter', 'Hello');
  await click('Save and exit');
  cleanup();
  render(<SavedWizard />);
  await screen.findByDisplayValue('Hello');
  await click('Cancel');
  await click('Confirm');
  await waitFor(() => expect(localStorage.length).toBe(0));
});

it('fills in the sections of a task list in any order', async () => {
  render(<TaskList />);
  await click('Experience: to do');
  await fill('Experience', 'Ten years');
  await click('Next');
  await click('Experience: done');
  expect(await screen.findByDisplayValue('Ten years')).toBeTruthy();
});

it('opens and closes a Modal', async () => {
  render(<Modal />);
  await click('Shortcuts');
  await find(/Press Escape/);
  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

it('picks a colour with useDeferred', async () => {
  render(<Deferred />);
  await click('Colour: none');
  await click('Red');
  expect(await find('Colour: red')).toBeTruthy();
});

it.each([
  ['in German', GermanProvider, 'Bestätigen', 'rdu-button'],
  ['with MUI', DialogProvider, 'Confirm', 'MuiButton-root'],
])('shows a confirm %s', async (_, wrapper, label, className) => {
  const confirm = renderHook(useConfirm, { wrapper }).result.current;
  act(() => void confirm('Sure?'));
  const button = await screen.findByRole('button', { name: label }, PATIENT);
  expect(button.className).toContain(className);
});

it(
  "runs the tutorial's checkout, with a reload and a refused address",
  { timeout: 30_000 },
  async () => {
    render(<Tutorial />);
    await fill('Street', '1 Harbour Road');
    await fill('City', 'Atlantis');
    await click('Next');
    await click(/Express/);
    await click('Next');
    cleanup();
    render(<Tutorial />);
    await click('Pay €52');
    await find('We do not deliver there.');
    await fill('City', 'Bergen');
    await click('Next');
    await find(/Express to Bergen/);
    await click('Next');
    await click('Pay €52');
    expect(await find(/number 1001/)).toBeTruthy();
  },
);

it('the charge keeps its key after a 504, and gets a new one after a decline', async () => {
  const keys: string[] = [];
  const statuses = [402, 504, 200];
  vi.stubGlobal('fetch', async (_: string, { headers }: { headers: Record<string, string> }) => {
    keys.push(headers['Idempotency-Key']);
    return new Response('{"id":"r1"}', { status: statuses.shift() });
  });
  const onComplete = vi.fn();
  render(<InPageWizard flow={order} input={{ total: 10 }} onComplete={onComplete} />);
  for (const name of ['Next', 'Next', 'Retry'])
    await userEvent.click(await screen.findByRole('button', { name }));
  await vi.waitFor(() => expect(onComplete).toHaveBeenCalledWith({ id: 'r1' }));
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 1]);
  vi.unstubAllGlobals();
});
