import { act, fireEvent, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import {
  ConfirmProvider,
  useAlert,
  useConfirm,
  useDialog,
  useDismissAll,
  usePrompt,
} from 'react-deferred-ui';
import { vi } from 'vitest';
import { tick } from './promises';

/** Lets React and every promise catch up, after running `body`. */
export function flush(body = () => {}) {
  return act(async () => {
    body();
    await tick();
  });
}

/** Wraps `fn` in `act`, and returns its result without waiting for it. */
export function acting(fn) {
  return (...args) => {
    let result;
    act(() => void (result = fn(...args)));
    // Tests read a confirm's answer after giving it. This counts as reading, so there is no warning.
    Promise.resolve(result instanceof Promise ? result : undefined);
    return result;
  };
}

/** A call's outcome by now, or `'pending'`. */
export async function outcomeOf(call) {
  let outcome = 'pending';
  await flush(() => call.outcome.then((final) => (outcome = final)));
  return outcome;
}

export const resolved = (value) => ({ status: 'resolved', value });
export const dismissed = (reason) => ({ status: 'dismissed', reason });
export const button = (name) => screen.getByRole('button', { name });
export const click = (name) => flush(() => fireEvent.click(button(name)));
export const escape = () =>
  flush(() => fireEvent.keyDown(document.activeElement, { key: 'Escape' }));
export const fill = (field, value) => flush(() => fireEvent.change(field, { target: { value } }));
export const advance = (ms) => flush(() => vi.advanceTimersByTime(ms));
export const fakeTimers = () =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });

/** Renders a provider and one caller, and returns the caller's functions. */
export function renderApp(providerProps = {}, useMore = () => ({})) {
  const app = {};
  function Caller() {
    const functions = {
      open: useDialog(),
      confirm: useConfirm(),
      prompt: usePrompt(),
      alert: useAlert(),
      dismissAll: useDismissAll(),
      ...useMore(),
    };
    for (const [name, fn] of Object.entries(functions)) app[name] = acting(fn);
    return <p>The app</p>;
  }
  const tree = (children) => (
    <Suspense fallback="Loading the app">
      <ConfirmProvider {...providerProps}>{children}</ConfirmProvider>
    </Suspense>
  );
  const view = render(tree(<Caller />));
  app.unmountCaller = () => flush(acting(() => view.rerender(tree(null))));
  app.unmount = () => flush(view.unmount);
  return app;
}

/** A dialog without a modal, which hands its latest `dialog` prop to the test. */
export function createProbe() {
  const probe = {
    dialog: undefined,
    View({ dialog, text = 'Probe' }) {
      probe.dialog = dialog;
      return <p>{text}</p>;
    },
  };
  return probe;
}

/** Keeps jsdom from printing the errors that a test throws on purpose while rendering. */
export async function withRenderErrors(body) {
  const silence = (event) => event.preventDefault();
  window.addEventListener('error', silence);
  vi.mocked(console.error).mockImplementation(() => {});
  try {
    await body();
  } finally {
    window.removeEventListener('error', silence);
  }
}
