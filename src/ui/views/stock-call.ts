import { usageError } from '../../core/usage.js';
import type { Kind } from '../../dialogs/entry.js';
import type { Opener } from '../../dialogs/store.js';
import type { CallOptions } from '../../dialogs/types.js';

/** Leaves the call's own options out. React would take `key` for its own. */
export function withoutCallOptions<Options extends CallOptions>(
  options: Options,
): Omit<Options, keyof CallOptions> {
  const { signal, timeout, queue, key, interruptible, keepOnUnmount, throwOnDismiss, ...rest } =
    options;
  return rest;
}

/** Throws if one of the named options is given but is not a function. */
export function checkCallbacks(options: object, ...names: string[]): void {
  for (const name of names) {
    const value = (options as Record<string, unknown>)[name];
    if (value && typeof value !== 'function') {
      throw usageError(`${name} is not a function. Pass the function, not the result of a call.`);
    }
  }
}

type StockOptions = CallOptions & { title?: unknown; tone?: string; $$typeof?: symbol };

/** Builds `confirm`, `prompt` or `alert`, which take a title or their options. */
export function bindStock<F>(open: Opener, kind: Kind, View: unknown): F {
  return ((input: string | StockOptions) => {
    const options: StockOptions = typeof input === 'string' ? { title: input } : input;
    if (process.env.NODE_ENV !== 'production') checkOptions(options, kind.name);
    return open(kind, View, withoutCallOptions(options), options);
  }) as F;
}

function checkOptions(options: StockOptions, name: string): void {
  if (!options || typeof options !== 'object' || options.$$typeof) {
    throw usageError(`${name}() was not given a string or options. Pass { title }.`);
  }
  if (options.tone && options.tone !== 'default' && options.tone !== 'danger') {
    throw usageError(`tone is '${options.tone}'. Pass 'default' or 'danger'.`);
  }
  checkCallbacks(options, 'onConfirm', 'validate');
}
