import axe from 'axe-core';
import type { ComponentType } from 'react';
import { createElement } from 'react';
import { configure, expect, screen, userEvent, waitFor, within } from 'storybook/test';

configure({ asyncUtilTimeout: 8000 });

/** The parts of a story that show `Demo`, with its file as the source. */
export const demo = (Demo: ComponentType, code: string) => ({
  render: () => createElement(Demo),
  parameters: { docs: { source: { code, language: 'tsx' } } },
});

/** A play function that runs as a test, and leaves a story in the Storybook to its visitor. */
export function asTest(play: () => Promise<void>) {
  if (location.pathname.endsWith('/iframe.html')) return undefined;
  return () => play().finally(() => sessionStorage.clear());
}

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
const top = () =>
  [...document.querySelectorAll<HTMLElement>(`:is(${DIALOG}):not(dialog:not([open]))`)].at(-1);
const inTop = () => within(top() ?? document.body);

/** Waits for the dialog with this name. The addon checks only the end of a story, so axe runs here. */
export async function opened(name: string | RegExp) {
  await waitFor(() => expect(top() ?? document.body).toHaveAccessibleName(name));
  await waitFor(() => expect(document.getAnimations()).toEqual([]));
  await expect((await axe.run(top() as HTMLElement)).violations).toEqual([]);
}

export async function click(name: string | RegExp, role = 'button') {
  await userEvent.click(await inTop().findByRole(role, { name }));
}

export async function fill(label: string | RegExp, text: string) {
  const field = await inTop().findByRole('textbox', { name: label });
  await userEvent.clear(field);
  await userEvent.type(field, text);
}

export async function failed(message: string) {
  await expect(await screen.findByRole('alert')).toHaveTextContent(message);
}

/** Waits until the demo shows `text`. */
export async function shows(text: string | RegExp) {
  await screen.findByText(text);
}

/** Waits until every dialog has left. */
export async function closed() {
  await waitFor(() => expect(document.querySelector(DIALOG)).toBeNull());
}
