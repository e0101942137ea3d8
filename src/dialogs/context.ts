'use client';

import { createContext } from 'react';
import type { Entry } from './entry.js';
import type { Labels } from './labels.js';
import type { DialogStore } from './store.js';
import type { Views } from './view-types.js';

/** Never changes while dialogs come and go, so holding it costs no renders. */
export const StoreContext = /* @__PURE__ */ createContext<DialogStore | null>(null);

/** Apart from the store, because inline props give it a new value with every render. */
export const ConfigContext = /* @__PURE__ */ createContext<{
  components?: Views;
  labels?: Partial<Labels>;
}>({});

/** The dialog that a component is in: a new value whenever the dialog's state changes. */
export const EntryContext = /* @__PURE__ */ createContext<{
  entry?: Entry;
  dialog?: Entry['dialog'];
}>({});
