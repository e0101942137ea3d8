'use client';

import { useContext, useState } from 'react';
import { usageError } from '../core/usage.js';
import { useClientLayoutEffect } from '../hooks/use-client-layout-effect.js';
import { useLifetime } from '../hooks/use-lifetime.js';
import { EntryContext, StoreContext } from './context.js';
import { createOpener, type Opener } from './opener.js';
import type { DialogStore } from './store.js';

/** The nearest provider's store. `hook` names the caller in the error. */
export function useStore(hook: string): DialogStore {
  const store = useContext(StoreContext);
  if (!store) {
    throw usageError(`${hook}() was called outside <ConfirmProvider>. Wrap your app in one.`);
  }
  return store;
}

/** Returns the stable function that `bind` builds, whose calls end with the page or the component. */
export function useOpener<F>(hook: string, bind: (opener: Opener) => F): F {
  const store = useStore(hook);
  const { entry } = useContext(EntryContext);
  function connect(): { opener: Opener; bound: F } {
    const opener = createOpener(store, { entry });
    return { opener, bound: bind(opener) };
  }
  // State, because Fast Refresh throws a memo away, and the open dialogs would go with it.
  const [{ opener, bound }, setConnection] = useState(connect);
  if (opener.store !== store) setConnection(connect);
  useLifetime(opener.lifetime);
  // This cleanup runs before the provider's effects, so it still sees the page that is being left.
  useClientLayoutEffect(() => {
    opener.lastPage = undefined;
    return () => void (opener.lastPage = opener.store.currentPage());
  }, [opener]);
  return bound;
}
