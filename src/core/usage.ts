/**
 * The error for a programmer's mistake. `message` gives the cause, then the fix. A check that only
 * repeats what TypeScript checks goes behind a `NODE_ENV` check.
 */
export function usageError(message: string): Error {
  return new Error(`react-deferred-ui: ${message}`);
}

/** Prints a warning. Call it behind a `NODE_ENV` check, so that production bundles drop the text. */
export function warn(message: string): void {
  console.warn(`react-deferred-ui: ${message}`);
}
