'use client';

import { useContext, useInsertionEffect, useState, type ReactElement, type ReactNode } from 'react';
import { usageError } from '../core/usage.js';
import { useLifetime } from '../hooks/use-lifetime.js';
import type { Config } from './config.js';
import { ConfigContext, StoreContext } from './context.js';
import { Outlet } from './outlet.js';
import { createStore } from './store.js';
import { STORE, type StoreHolder } from './store-holder.js';

/** The props that the provider reads itself. */
export interface ProviderProps {
  /** What `createDialogs()` returned, so that code outside React can open dialogs here. */
  dialogs?: StoreHolder | undefined;
  /** The app. */
  children?: ReactNode;
}

/** Both entries export this one component, each with the types of what it can be given. */
export function ConfirmProvider({
  dialogs,
  children,
  ...config
}: ProviderProps & Config): ReactElement {
  const configs = [...useContext(ConfigContext), config];
  const [ownStore] = useState(createStore);
  const store = dialogs ? dialogs[STORE] : ownStore;
  if (process.env.NODE_ENV !== 'production' && !store) {
    throw usageError('the dialogs prop is wrong. Pass what createDialogs() returns.');
  }
  useLifetime(store.lifetime);
  // The earliest kind of effect, because a child may make a call from its first layout effect.
  useInsertionEffect(() => {
    store.configs = configs;
  });

  return (
    <StoreContext.Provider value={store}>
      <ConfigContext.Provider value={configs}>
        {children}
        <Outlet store={store} />
      </ConfigContext.Provider>
    </StoreContext.Provider>
  );
}
