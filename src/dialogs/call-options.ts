import type { CallOptions } from './types.js';

/** The name of every option in {@link CallOptions}. */
export const CALL_OPTIONS: readonly string[] = [
  'signal',
  'timeout',
  'queue',
  'key',
  'interruptible',
  'keepOnUnmount',
  'throwOnDismiss',
] satisfies (keyof CallOptions)[];

/** Leaves the call's own options out. React would take `key` for its own. */
export function withoutCallOptions(options: object): object {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !CALL_OPTIONS.includes(name)),
  );
}
