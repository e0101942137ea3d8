'use client';

import {
  memo,
  Suspense,
  useContext,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usageError } from '../core/usage.js';
import { useLifetime } from '../hooks/use-lifetime.js';
import { Boundary } from './boundary.js';
import { ConfigContext, EntryContext, StoreContext } from './context.js';
import type { Entry } from './entry.js';
import type { Labels } from './labels.js';
import { createStore, type DialogStore } from './store.js';
import { STORE, type StoreHolder } from './store-holder.js';
import type { DialogProps } from './types.js';
import type { Views } from './view-types.js';

/** Props of {@link ConfirmProvider}. */
export interface ConfirmProviderProps {
  /** What `createDialogs()` returned, so that code outside React can open dialogs here. */
  dialogs?: StoreHolder | undefined;
  /** Your design system's views for `confirm`, `prompt` and `alert`. */
  components?: Views | undefined;
  /** Replacements for the words that the package shows. */
  labels?: Partial<Labels> | undefined;
  /** The app. */
  children?: ReactNode;
}

/**
 * Renders the dialogs that the hooks below it open. They see the context above the provider.
 * A nested provider inherits `components` and `labels`.
 *
 * @example
 * <ConfirmProvider labels={{ cancel: 'Not now' }}><App /></ConfirmProvider>
 */
export function ConfirmProvider({
  dialogs,
  components,
  labels,
  children,
}: ConfirmProviderProps): ReactElement {
  const outer = useContext(ConfigContext);
  const [ownStore] = useState(createStore);
  const store = dialogs ? dialogs[STORE] : ownStore;
  if (process.env.NODE_ENV !== 'production' && !store) {
    throw usageError('the dialogs prop is wrong. Pass what createDialogs() returns.');
  }
  useLifetime(store.lifetime);

  const config = {
    components: { ...outer.components, ...components },
    labels: { ...outer.labels, ...labels },
  };
  return (
    <StoreContext.Provider value={store}>
      <ConfigContext.Provider value={config}>
        {children}
        <Outlet shown={store.shown} />
      </ConfigContext.Provider>
    </StoreContext.Provider>
  );
}

// Calls made before hydration must not show until it is over.
const NONE: Entry[] = [];

/** The only subscriber to the store, so that a dialog re-renders nothing else. */
function Outlet({ shown }: Pick<DialogStore, 'shown'>): ReactNode {
  return useSyncExternalStore(shown.subscribe, shown.get, () => NONE).map((entry) => (
    <Slot key={entry.id} entry={entry} dialog={entry.dialog} props={entry.props} />
  ));
}

const Slot = /* @__PURE__ */ memo(function Slot(
  slot: { entry: Entry } & Pick<Entry, 'dialog' | 'props'>,
): ReactElement {
  const View = slot.entry.Component as ComponentType<DialogProps<unknown>>;
  return (
    <EntryContext.Provider value={slot}>
      <Boundary onError={slot.dialog.reject}>
        <Suspense>
          <View {...slot.props} dialog={slot.dialog} />
        </Suspense>
      </Boundary>
    </EntryContext.Provider>
  );
});
