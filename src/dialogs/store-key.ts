/** The key under which `createDialogs()` hands its store to the provider. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol();
