'use client';

import { useMemo, useSyncExternalStore } from 'react';
import { dismissEntry } from './entry.js';
import type { DialogStore } from './store.js';
import { useStore } from './use-opener.js';

/** A dialog that waits for its answer, on screen or in the queue. */
export interface PendingDialog {
  /** The `key` of its call. */
  readonly key: string | undefined;
  /** `false` while it waits in the queue. */
  readonly isShown: boolean;
  /** Answers all its callers, even while an action runs. */
  resolve(this: void, value?: unknown): void;
  /** Dismisses it for all its callers with the reason `'abort'`, even while an action runs. */
  dismiss(this: void): void;
  /** Merges `props` into the dialog's. */
  update(this: void, props: object): void;
}

/** The store's pending dialogs, in the order of their calls. */
export function listPending({ entries, shown }: DialogStore): readonly PendingDialog[] {
  return [...entries]
    .filter((entry) => entry.isOpen)
    .map((entry) => ({
      key: entry.setup.key,
      isShown: shown.has(entry),
      resolve: entry.dialog.resolve,
      dismiss: () => dismissEntry(entry, 'abort'),
      update: entry.update,
    }));
}

/**
 * Returns the provider's pending dialogs, queued ones too, in the order of their calls. The
 * component renders again when one comes, shows or ends.
 *
 * @example
 * const signIn = usePendingDialogs().find(({ key }) => key === 'sign-in');
 * useEffect(() => { if (user) signIn?.resolve(user) }, [user, signIn]);
 */
export function usePendingDialogs(): readonly PendingDialog[] {
  const store = useStore('usePendingDialogs');
  const { subscribe, get } = store.listVersion;
  const version = useSyncExternalStore(subscribe, get, () => 0);
  return useMemo(() => (version ? listPending(store) : []), [store, version]);
}
