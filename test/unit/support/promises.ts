import { setImmediate } from 'node:timers/promises';

/** Waits until no microtask is left, also under fake timers. */
export const tick = () => setImmediate();

/** Whether a promise is still pending once no microtask is left. */
export async function isPending(promise) {
  let pending = true;
  const mark = () => (pending = false);
  promise.then(mark, mark);
  await tick();
  return pending;
}

/** Runs `body`, and returns the rejections that nobody handled meanwhile. */
export async function unhandledDuring(body) {
  const others = process.listeners('unhandledRejection');
  const errors = [];
  process.removeAllListeners('unhandledRejection');
  process.on('unhandledRejection', (error) => errors.push(error));
  try {
    await body();
    await tick();
    await tick();
  } finally {
    process.removeAllListeners('unhandledRejection');
    others.forEach((listener) => process.on('unhandledRejection', listener));
  }
  return errors;
}

/** An AbortController that counts the listeners on its signal. */
export function countingController() {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set();
  const add = signal.addEventListener.bind(signal);
  const remove = signal.removeEventListener.bind(signal);
  signal.addEventListener = (type, listener) => (listeners.add(listener), add(type, listener));
  signal.removeEventListener = (type, listener) => (
    listeners.delete(listener),
    remove(type, listener)
  );
  return Object.assign(controller, { listeners });
}

/** Whether what `reference` points to can be collected. */
export async function isCollected(reference) {
  await tick();
  globalThis.gc();
  await tick();
  return reference.deref() === undefined;
}
