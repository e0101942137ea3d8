import { defaultStorage } from '../../core/platform.js';
import { usageError } from '../../core/usage.js';
import { checkCallbacks } from '../../dialogs/checks.js';
import type { PersistOptions } from '../options.js';

/** Throws if `persist` is given but incomplete. */
export function checkPersist(persist: PersistOptions | undefined): void {
  if (!persist) return;
  if (!persist.key || typeof persist.key !== 'string' || !Number.isFinite(persist.version)) {
    throw usageError("persist needs a key and a version. Pass { key: 'checkout', version: 1 }.");
  }
  if (process.env.NODE_ENV !== 'production') checkCallbacks(persist, 'migrate');
}

/** Throws if `persist` has nowhere to go. A server has no storage either, so ask on the client. */
export function checkStorage(persist: PersistOptions | undefined): void {
  if (persist && !persist.storage && defaultStorage() === 'absent') {
    throw usageError(
      'there is no sessionStorage here. Pass persist.storage, such as AsyncStorage.',
    );
  }
}
