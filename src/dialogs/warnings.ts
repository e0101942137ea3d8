// Advice for development builds. Every call into this file stands behind a NODE_ENV check.
import { warn } from '../core/usage.js';
import type { Lifetime } from '../hooks/lifetime.js';
import type { Entry } from './entry.js';

// Longer than a menu's exit animation, shorter than a person's decision to navigate away.
const EARLY_UNMOUNT_MS = 600;
const PROVIDER_WAIT_MS = 3000;
const LONG_ACTION_MS = 30_000;

const openings = /* @__PURE__ */ new WeakMap<object, { entry: Entry; time: number }>();
const actionTimers = /* @__PURE__ */ new WeakMap<Entry, ReturnType<typeof setTimeout>>();

/** Remembers when a call was made, for {@link warnOfEarlyUnmount}. */
export function noteOpening(call: object, entry: Entry): void {
  openings.set(call, { entry, time: Date.now() });
}

/** Warns when a component went so soon after a call that it was probably a menu item. */
export function warnOfEarlyUnmount(calls: Iterable<object>): void {
  const isEarly = (call: object): boolean => {
    const opening = openings.get(call);
    return !!opening && !opening.entry.isWriting && Date.now() - opening.time <= EARLY_UNMOUNT_MS;
  };
  if (![...calls].some(isEarly)) return;
  warn(
    'a dialog was dismissed because the component that opened it unmounted right away. ' +
      'If that is a menu item or the like, pass { keepOnUnmount: true }.',
  );
}

/** Warns if a call has several providers, or still has none after a few seconds. */
export function warnOfMissingProvider(provider: Lifetime, closed: Promise<void>): void {
  if (provider.mounts > 1) {
    warn('several providers have the same dialogs prop, and each shows the call. Keep one.');
  }
  if (provider.mounts) return;
  const timer = setTimeout(() => {
    if (provider.mounts) return;
    warn(
      'a call on createDialogs() is waiting for its provider. ' +
        'Render <ConfirmProvider dialogs={dialogs}>.',
    );
  }, PROVIDER_WAIT_MS);
  closed.then(() => clearTimeout(timer));
}

/** Warns if the user cannot leave a dialog for a long time. Call it whenever its state changes. */
export function warnOfLongAction(entry: Entry): void {
  clearTimeout(actionTimers.get(entry));
  if (entry.dialog.canDismiss || !entry.isOpen) return;
  const onTimeout = (): void =>
    warn(
      'an action has blocked its dialog for 30 seconds. Give its request a time limit, or pass ' +
        '{ interruptible: true }. If it awaits a queued call, drop { queue: true } from that.',
    );
  actionTimers.set(entry, setTimeout(onTimeout, LONG_ACTION_MS));
}
