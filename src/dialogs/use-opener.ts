'use client';

import { useContext, useState } from 'react';
import { usageError } from '../core/usage.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import { useLifetime } from '../hooks/use-lifetime.js';
import { StoreContext } from './context.js';
import type { DialogStore, Opener } from './store.js';

/** The nearest provider's store. `hook` names the caller in the error. */
export function useStore(hook: string): DialogStore {
  const store = useContext(StoreContext);
  if (!store) {
    throw usageError(`${hook}() was called outside <ConfirmProvider>. Wrap your app in one.`);
  }
  return store;
}

/** Returns the stable function that `bind` builds, whose calls end with the component. */
export function useOpener<F>(hook: string, bind: (open: Opener) => F): F {
  const store = useStore(hook);
  const connect = (): [DialogStore, Lifetime, F] => {
    const owner = createLifetime(() => store.release(owner));
    return [store, owner, bind(store.opener(owner))];
  };
  // State, because Fast Refresh throws a memo away, and the open dialogs would go with it.
  const [[connected, owner, open], setConnection] = useState(connect);
  if (connected !== store) setConnection(connect);
  useLifetime(owner);
  return open;
}
