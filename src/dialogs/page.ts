/** One value of the provider's `pageKey`, and the calls that end when that value changes. */
export interface Page {
  readonly key: unknown;
  readonly calls: OwnedCalls;
}

/** The function that cancels each call of a page or a component. */
export type OwnedCalls = Set<(reason: 'unmount') => void>;

/** Dismisses the calls of a page that was left, or of a component that has unmounted. */
export function endCalls(calls: OwnedCalls): void {
  // Newest first, so that no queued dialog is shown just before it is dismissed.
  [...calls].reverse().forEach((cancel) => cancel('unmount'));
}
