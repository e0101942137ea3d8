/** Does nothing. As a rejection handler, it marks a promise as handled. */
export function ignore(): undefined {}

/** The `subscribe` of a store that never changes. */
export function subscribeToNothing(): () => void {
  return ignore;
}
