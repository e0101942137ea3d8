import { checkComponent } from './check-component.js';
import type { Kind } from './entry.js';
import type { Opener } from './store.js';
import type { CallOptions, OpenDialog } from './types.js';

/** Custom dialogs: `undefined` means a dismissal, so an answer without a value becomes `true`. */
export const CUSTOM: Kind = {
  name: 'dialog',
  value: undefined,
  toAnswer: (value) => (value === undefined ? true : value),
};

/** Builds the function that `useDialog` returns. */
export function bindOpen(open: Opener): OpenDialog {
  return ((Component: unknown, props?: object, options?: CallOptions) => {
    if (process.env.NODE_ENV !== 'production') checkComponent(Component, 'open()');
    return open(CUSTOM, Component, props, options);
  }) as OpenDialog;
}
