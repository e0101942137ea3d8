import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ConfirmProvider, createDialogs, Modal } from 'react-deferred-ui';
import { expect, vi } from 'vitest';

const cleanups = [];

export async function cleanUp() {
  cleanups
    .splice(0)
    .reverse()
    .forEach((cleanup) => cleanup());
  sessionStorage.clear();
  scrollTo(0, 0);
  await frames();
}

/** Renders a page under a provider, and returns that provider's dialog functions. */
export function render(children, providerProps) {
  const dialogs = createDialogs();
  const container = document.body.appendChild(document.createElement('main'));
  const root = createRoot(container);
  cleanups.push(() => (root.unmount(), container.remove()));
  flushSync(() =>
    root.render(
      <StrictMode>
        <ConfirmProvider dialogs={dialogs} {...providerProps}>
          {children}
        </ConfirmProvider>
      </StrictMode>,
    ),
  );
  return dialogs;
}

/** Renders a button named Open, and returns the calls that `onClick` makes, with their outcomes. */
export function renderOpener(onClick) {
  const calls = [];
  const dialogs = render(<button onClick={() => calls.push(track(onClick(dialogs)))}>Open</button>);
  return calls;
}

/** Shows a `Modal` that never closes, and returns it with the spy that it asks. */
export async function renderModal(children, props) {
  const onDismiss = vi.fn();
  render(
    <Modal title="Title" onDismiss={onDismiss} {...props}>
      {children}
    </Modal>,
  );
  return { onDismiss, dialog: await shown() };
}

/** An object whose `state` is 'pending', the answer, or the reason for the dismissal. */
export function track(call) {
  const tracked = { state: 'pending', call };
  call.outcome.then(({ value, reason }) => (tracked.state = reason ?? value));
  return tracked;
}

/** Adds CSS until the end of the test. */
export function addStyle(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  cleanups.push(() => style.remove());
}

/** Adds markup to the body until the end of the test, as another library's script would. */
export function addToBody(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  const element = document.body.lastElementChild;
  cleanups.push(() => element.remove());
  return element;
}

/** Whether a click in the middle of `element` would hit it. */
export function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

/** Waits for two frames, by when an event that is going to come has come. */
export const frames = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

/** The last element that matches `selector` and has this text. */
export function find(text, selector = 'button') {
  const matches = [...document.querySelectorAll(selector)];
  const element = matches.findLast(({ textContent }) => textContent === text);
  if (!element) throw new Error(`There is no ${selector} with the text "${text}".`);
  return element;
}

export const modals = () => [...document.querySelectorAll('dialog:modal')];
export const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

/** Waits until `count` modals are open and nothing moves, and returns the last. */
export async function shown(count = 1) {
  const isMoving = (dialog) => dialog.dataset.state === 'leaving' || dialog.getAnimations().length;
  await expect
    .poll(() => [modals().length, [...document.querySelectorAll('dialog')].some(isMoving)])
    .toEqual([count, false]);
  await frames();
  return modals().at(-1);
}

/** Waits until every modal has left. */
export const gone = () => shown(0);
