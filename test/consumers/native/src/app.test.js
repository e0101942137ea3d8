import { afterEach, expect, it, jest } from '@jest/globals';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { createElement, StrictMode } from 'react';
import { Modal } from 'react-native';
import { ConfirmProvider, createDialogs } from 'react-deferred-ui';
import { App } from './app';
import { components } from '../examples/views';

const start = (services) => render(createElement(App, services), { wrapper: StrictMode });

async function press(name) {
  const button = await screen.findByRole('button', { name });
  await act(async () => void fireEvent.press(button));
  // Jest renders a div without complaint, and so it would two Modals.
  expect(JSON.stringify(screen.toJSON())).not.toMatch(/"type":"[a-z]/);
  expect(screen.UNSAFE_queryAllByType(Modal)).toEqual([]);
}

/** Stands in for AsyncStorage. */
function createStorage() {
  const items = new Map();
  return {
    items,
    getItem: async (key) => items.get(key) ?? null,
    setItem: async (key, text) => void items.set(key, text),
    removeItem: async (key) => void items.delete(key),
  };
}

const consoleError = jest.spyOn(console, 'error');
afterEach(() => expect(consoleError).not.toHaveBeenCalled());

it("runs with a phone's globals", () => {
  const controller = new AbortController();
  controller.abort('why');
  expect([controller.signal.reason, typeof crypto, typeof sessionStorage]).toEqual([
    undefined,
    'undefined',
    'undefined',
  ]);
});

it('awaits useDeferred', async () => {
  start();
  await press('Pick');
  await press('Red');
  expect(screen.getByText('Result: red')).toBeOnTheScreen();
});

it('keeps a confirm locked until its guard is met', async () => {
  const dialogs = createDialogs();
  const answer = dialogs.confirm({ title: 'Delete?', requireText: 'prod' }).outcome;
  render(createElement(ConfirmProvider, { dialogs, components }));
  expect(screen.getByRole('button', { name: 'Confirm' })).toBeDisabled();
  fireEvent.changeText(screen.getByPlaceholderText('Type prod'), 'prod');
  await press('Confirm');
  expect(await answer).toEqual({ status: 'resolved', value: true });
});

it('retries a confirm whose action fails', async () => {
  start({ publish: jest.fn().mockRejectedValueOnce(new Error('Offline')) });
  await press('Publish');
  await press('Confirm');
  expect(screen.getByRole('alert')).toHaveTextContent('Offline');
  await press('Confirm');
  expect(screen.getByText('Result: true')).toBeOnTheScreen();
});

it('shows two dialogs in a row', async () => {
  start();
  await press('Delete');
  await press('Confirm');
  expect(screen.getByRole('header')).toHaveTextContent('Really?');
  await press('Cancel');
  expect(screen.getByText('Result: false')).toBeOnTheScreen();
});

it('runs a wizard with Back, and resumes it after an unmount', async () => {
  const storage = createStorage();
  start({ storage });
  await press('Profile');
  fireEvent.changeText(await screen.findByLabelText('Name'), 'one');
  await press('Next');
  fireEvent.changeText(screen.getByLabelText('City'), 'half');
  await act(async () => screen.unmount());

  start({ storage });
  await press('Profile');
  await press('Back');
  expect(screen.getByLabelText('Name')).toHaveDisplayValue('one');
  await press('Next');
  await press('Next');
  expect(await screen.findByText('Result: one,half,32')).toBeOnTheScreen();
  expect(storage.items.size).toBe(0);
});
