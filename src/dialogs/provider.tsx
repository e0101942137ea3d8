'use client';

import { useContext, useInsertionEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../hooks/use-client-layout-effect.js';
import { useLifetime } from '../hooks/use-lifetime.js';
import { checkProvider } from './checks.js';
import type { ActionErrorOptions, Config } from './config.js';
import { ConfigContext, createConfigSource, StoreContext, useConfigs } from './context.js';
import type { Dialogs } from './create-dialogs.js';
import { Outlet } from './outlet.js';
import { createStore, STORE, type DialogStore } from './store.js';
import { trackVisibility } from './warnings.js';

/** The props that the provider reads itself. */
export interface ProviderProps extends ActionErrorOptions {
  /**
   * Identifies the page, usually by the router's path. With it, a dialog outlives the component that
   * opened it, and is dismissed with `'unmount'` when this value changes.
   */
  pageKey?: string | number | null | undefined;
  /** What `createDialogs()` returned, so that code outside React can open dialogs here. */
  dialogs?: Dialogs | undefined;
  /** The app. */
  children?: ReactNode;
}

/** Both entries export this one component, each with the types of what it can be given. */
export function ConfirmProvider({
  dialogs,
  pageKey,
  children,
  ...config
}: ProviderProps & Config): ReactElement {
  const parent = useContext(StoreContext);
  const configs = [...useConfigs(), config];
  const [source] = useState(() => createConfigSource(configs));
  const [ownStore] = useState(createStore);
  const store = dialogs ? (dialogs[STORE] as DialogStore) : ownStore;
  if (process.env.NODE_ENV !== 'production') checkProvider(store, pageKey);
  useLifetime(store.lifetime);

  // The earliest kind of effect, because a child may make a call from its first layout effect.
  useInsertionEffect(() => {
    store.configs = configs;
    store.setPageKey(pageKey);
  });
  useInsertionEffect(() => store.nestIn(parent), [store, parent]);

  // An insertion effect may not cause a render, so the rest waits for the layout phase.
  useClientLayoutEffect(() => {
    source.set(configs);
    store.endLeftPages();
    store.shown.forEach((entry) => entry.refreshMessage());
    if (process.env.NODE_ENV !== 'production') return trackVisibility(store);
  });

  return (
    <StoreContext.Provider value={store}>
      <ConfigContext.Provider value={source}>
        {children}
        <Outlet store={store} />
      </ConfigContext.Provider>
    </StoreContext.Provider>
  );
}
