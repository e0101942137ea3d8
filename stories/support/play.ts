import axe from 'axe-core';
import { createElement, useEffect, useState, type ComponentType } from 'react';
import { configure, expect, screen, userEvent, waitFor, within } from 'storybook/test';

configure({ asyncUtilTimeout: 8000 });

const reloads = new EventTarget();

function Reloadable({ Demo }: { Demo: ComponentType }) {
  const [key, setKey] = useState(0);
  useEffect(() => {
    const remount = () => setKey(key + 1);
    reloads.addEventListener('reload', remount);
    return () => reloads.removeEventListener('reload', remount);
  }, [key]);
  return createElement(Demo, { key });
}

/** Mounts the demo afresh. A test cannot really load another page. */
export async function reload() {
  const card = document.querySelector('.card');
  reloads.dispatchEvent(new Event('reload'));
  await waitFor(() => expect(card).not.toBeInTheDocument());
}

/** The parts of a story that show `Demo`, with its file as the source. */
export const demo = (Demo: ComponentType, code: string) => ({
  render: () => createElement(Reloadable, { Demo }),
  parameters: { source: code },
});

/** A play function that runs as a test, and leaves a story in the Storybook to its visitor. */
export function asTest(play: () => Promise<void>) {
  if (location.pathname.endsWith('/iframe.html')) return undefined;
  return () => play().finally(() => [sessionStorage, localStorage].forEach((it) => it.clear()));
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

/** Waits until the button with this name has the focus. */
export async function hasFocus(name: string) {
  await waitFor(() => expect(screen.getByRole('button', { name })).toHaveFocus());
}

/** Runs `leave`, which sends the browser to another address, and shows the demo there. */
export async function followNavigation(leave: () => Promise<void>) {
  const destination = new Promise<string>((resolve) => {
    function stay(event: NavigateEvent) {
      event.preventDefault();
      resolve(event.destination.url);
    }
    navigation.addEventListener('navigate', stay, { once: true });
  });
  await leave();
  history.replaceState(null, '', await destination);
  await reload();
}
