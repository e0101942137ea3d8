'use client';

import { createContext, useContext, useSyncExternalStore } from 'react';
import { createObservable, type Observable } from '../core/observable.js';
import type { Config } from './config.js';
import type { Entry } from './entry.js';
import { DIALOG_LABELS, resolveLabels } from './labels.js';
import type { DialogStore } from './store.js';

/** Never changes while dialogs come and go, so holding it costs no renders. */
export const StoreContext = /* @__PURE__ */ createContext<DialogStore | null>(null);

/** The props of a provider and of those around it, outermost first. */
export interface ConfigSource extends Observable<readonly Config[]> {
  /** The first props, which the server rendered with. */
  getInitial(): readonly Config[];
}

/** Creates a {@link ConfigSource}. */
export function createConfigSource(initial: readonly Config[]): ConfigSource {
  return { ...createObservable(initial), getInitial: () => initial };
}

/**
 * The props are in a store, so that this value never changes. A new context value would make React
 * replace server HTML that has not hydrated yet with its Suspense fallback.
 */
export const ConfigContext = /* @__PURE__ */ createContext(/* @__PURE__ */ createConfigSource([]));

/** The props of each provider above, outermost first. */
export function useConfigs(): readonly Config[] {
  const { subscribe, get, getInitial } = useContext(ConfigContext);
  return useSyncExternalStore(subscribe, get, getInitial);
}

/** The words of dialogs, from the providers above or else the defaults. */
export function useDialogLabels(): typeof DIALOG_LABELS {
  return resolveLabels(useConfigs(), DIALOG_LABELS);
}

/** The dialog that a component is in: a new value whenever the dialog's state changes. */
export const EntryContext = /* @__PURE__ */ createContext<{
  entry?: Entry;
  dialog?: Entry['dialog'];
}>({});
