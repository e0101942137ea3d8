'use client';

import { memo, Suspense, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Boundary } from './boundary.js';
import { EntryContext } from './context.js';
import type { Entry } from './entry.js';
import type { DialogStore } from './store.js';

// Calls made before hydration must not show until it is over.
const beforeAnyCall = (): number => 0;

/** Renders a store's dialogs. Only this subscribes to them, so they re-render nothing else. */
export function Outlet({ store }: { store: DialogStore }): ReactNode {
  const { subscribe, get } = store.screenVersion;
  const version = useSyncExternalStore(subscribe, get, beforeAnyCall);
  return [...(version ? store.shown : [])].map((entry) => (
    <Slot key={entry.setup.id} entry={entry} dialog={entry.dialog} props={entry.props} />
  ));
}

const Slot = /* @__PURE__ */ memo(function Slot(
  slot: { entry: Entry } & Pick<Entry, 'dialog' | 'props'>,
): ReactElement {
  const View = slot.entry.setup.Component;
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
