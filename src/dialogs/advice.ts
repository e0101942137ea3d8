import { advise } from '../core/usage.js';
import type { Lifetime } from '../hooks/lifetime.js';
import type { Caller } from './entry.js';

// Longer than a menu's exit animation, shorter than a person's decision to navigate away.
const EARLY_UNMOUNT_MS = 600;
const PROVIDER_PATIENCE_MS = 3000;

/** Warns when a caller went so soon after its call that it was probably a menu item. */
export function adviseOnEarlyUnmount({ openedAt = 0 }: Caller): void {
  if (Date.now() - openedAt > EARLY_UNMOUNT_MS) return;
  advise(
    'a dialog was dismissed because the component that opened it unmounted right away. ' +
      'If that is a menu item or the like, pass { keepOnUnmount: true }.',
  );
}

/** Warns if a call has several providers, or still has none after a few seconds. */
export function adviseOnProvider(provider: Lifetime, closed: Promise<void>): void {
  if (provider.mounts > 1) {
    advise('several providers have the same dialogs prop, and each shows the call. Keep one.');
  }
  if (provider.mounts) return;
  const timer = setTimeout(() => {
    if (provider.mounts) return;
    advise(
      'a call on createDialogs() is waiting for its provider. ' +
        'Render <ConfirmProvider dialogs={dialogs}>.',
    );
  }, PROVIDER_PATIENCE_MS);
  closed.then(() => clearTimeout(timer));
}
