// This file is not client code, so that a Server Component can import a module that calls it.
import { bindAlert, type Alert } from './messages/alert.js';
import { bindChoice, type Choose } from './messages/choice.js';
import { bindConfirm, type Confirm } from './messages/confirm.js';
import { bindPrompt, type Prompt } from './messages/prompt.js';
import type { DialogViews } from './messages/view-types.js';
import { bindOpen, createOpener } from './opener.js';
import { listPending, type PendingDialog } from './pending.js';
import { createStore, STORE } from './store.js';
import type { OpenDialog } from './types.js';

/** The dialog functions, for code outside React. */
export interface Dialogs {
  /** For the provider. */
  readonly [STORE]: unknown;
  /** What `useDialog` returns. */
  readonly open: OpenDialog;
  /** What `useConfirm` returns. */
  readonly confirm: Confirm;
  /** What `usePrompt` returns. */
  readonly prompt: Prompt;
  /** What `useAlert` returns. */
  readonly alert: Alert;
  /** What `useChoice` returns. */
  readonly choose: Choose;
  /** What `useDismissAll` returns. */
  readonly dismissAll: () => void;
  /** Gives what `usePendingDialogs` would return now. */
  readonly pending: () => readonly PendingDialog[];
}

/** Delays `bind`, which is client code, until the function that it builds is called. */
function onFirstCall<F extends (options: never) => unknown>(bind: () => F): F {
  let bound: F | undefined;
  return ((options) => (bound ??= bind())(options)) as F;
}

/** Builds the dialog functions. `builtIn` are the views for a provider that has none. */
export function createDialogsWith(builtIn: DialogViews): Dialogs {
  const store = createStore();
  const opener = createOpener(store);
  return {
    [STORE]: store,
    open: bindOpen(opener),
    confirm: onFirstCall(() => bindConfirm(opener, builtIn.confirm)),
    prompt: onFirstCall(() => bindPrompt(opener, builtIn.prompt)),
    alert: onFirstCall(() => bindAlert(opener, builtIn.alert)),
    choose: onFirstCall(() => bindChoice(opener, builtIn.choice)),
    dismissAll: store.dismissAll,
    pending: () => listPending(store),
  };
}

/**
 * Creates dialog functions for code outside React, which show the provider's `components`. Give
 * the result to one `ConfirmProvider`; calls made before that mounts wait for it.
 *
 * @example
 * export const dialogs = createDialogs();
 * <ConfirmProvider dialogs={dialogs} components={views}><App /></ConfirmProvider>
 */
export function createDialogs(): Dialogs {
  return createDialogsWith({});
}
