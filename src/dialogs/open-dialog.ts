import { CALL_OPTIONS } from './call-options.js';
import { warnOfMisplacedOptions, checkComponent } from './checks.js';
import type { Kind } from './entry.js';
import type { Opener } from './opener.js';
import type { DialogRequest } from './store.js';
import type { CallOptions, OpenDialog } from './types.js';

/** Custom dialogs: `undefined` means a dismissal, so an answer without a value becomes `true`. */
export const CUSTOM: Kind = {
  name: 'dialog',
  dismissedAs: undefined,
  toAnswer: (value) => (value === undefined ? true : value),
};

/** Builds the function that `useDialog` returns. */
export function bindOpen({ open }: Opener): OpenDialog {
  return ((Component: DialogRequest['Component'], props?: object, options?: CallOptions) => {
    if (process.env.NODE_ENV !== 'production') {
      checkComponent(Component, 'open()');
      if (!options) warnOfMisplacedOptions('open()', Component, props, CALL_OPTIONS);
    }
    return open({ kind: CUSTOM, Component, props, options: options ?? {} });
  }) as OpenDialog;
}
