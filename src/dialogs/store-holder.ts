import type { DialogStore } from './store.js';

/** The key under which `createDialogs()` hands its store to the provider. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol();

/** What `createDialogs()` returns, as far as the provider is concerned. */
export interface StoreHolder {
  readonly [STORE]: DialogStore;
}
