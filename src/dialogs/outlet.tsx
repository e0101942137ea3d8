'use client';

import {
  memo,
  Suspense,
  useEffect,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { listenToPage } from '../core/platform.js';
import { Boundary } from './boundary.js';
import { EntryContext } from './context.js';
import type { Entry } from './entry.js';
import type { DialogStore } from './store.js';
import { warnOfMissingContext } from './warnings.js';

// Calls made before hydration must not show until it is over.
const beforeAnyCall = (): number => 0;

/** Renders a store's dialogs. Only this subscribes to them, so they re-render nothing else. */
export function Outlet({ store }: { store: DialogStore }): ReactNode {
  const { subscribe, get } = store.screenVersion;
  const version = useSyncExternalStore(subscribe, get, beforeAnyCall);
  return [...(version ? store.shown : [])].map((entry) => (
    <EntryView key={entry.setup.id} entry={entry} dialog={entry.dialog} props={entry.props} />
  ));
}

const EntryView = /* @__PURE__ */ memo(function EntryView(
  current: { entry: Entry } & Pick<Entry, 'dialog' | 'props'>,
): ReactElement {
  const { entry, dialog, props } = current;
  const View = entry.setup.Component;

  function onError(error: unknown): void {
    if (process.env.NODE_ENV !== 'production') warnOfMissingContext(error);
    dialog.reject(error);
  }

  return (
    <EntryContext.Provider value={current}>
      <Boundary onError={onError}>
        <Suspense fallback={<DoubleClickGuard />}>
          <View {...props} dialog={dialog} />
        </Suspense>
      </Boundary>
    </EntryContext.Provider>
  );
});

/** While a lazy dialog loads, the second half of a double click would press its opener again. */
function DoubleClickGuard(): null {
  useEffect(() => {
    const stop = listenToPage(['mousedown', 'mouseup', 'click', 'dblclick'], (event) => {
      if (Number(event.detail) > 1) {
        event.preventDefault();
        event.stopPropagation();
      } else if (event.type === 'mousedown') stop();
    });
    return stop;
  }, []);
  return null;
}
