'use client';

import { createContext } from 'react';
import type { Config } from './config.js';
import type { Entry } from './entry.js';
import type { DialogStore } from './store.js';

/** Never changes while dialogs come and go, so holding it costs no renders. */
export const StoreContext = /* @__PURE__ */ createContext<DialogStore | null>(null);

/** Each provider's props, outermost first. Apart from the store, because every render changes it. */
export const ConfigContext = /* @__PURE__ */ createContext<readonly Config[]>([]);

/** The dialog that a component is in: a new value whenever the dialog's state changes. */
export const EntryContext = /* @__PURE__ */ createContext<{
  entry?: Entry;
  dialog?: Entry['dialog'];
}>({});
