'use client';

import { adviseOnProvider } from '../dialogs/advice.js';
import { bindOpen } from '../dialogs/open-dialog.js';
import { createStore, type Opener } from '../dialogs/store.js';
import { STORE, type StoreHolder } from '../dialogs/store-holder.js';
import type { OpenDialog } from '../dialogs/types.js';
import { bindAlert, type Alert } from './views/alert.js';
import { bindConfirm, type Confirm } from './views/confirm.js';
import { bindPrompt, type Prompt } from './views/prompt.js';

/** The dialog functions, for code outside React. */
export interface Dialogs extends StoreHolder {
  /** What `useDialog` returns. */
  readonly open: OpenDialog;
  /** What `useConfirm` returns. */
  readonly confirm: Confirm;
  /** What `usePrompt` returns. */
  readonly prompt: Prompt;
  /** What `useAlert` returns. */
  readonly alert: Alert;
  /** What `useDismissAll` returns. */
  readonly dismissAll: () => void;
}

/**
 * Creates dialog functions for code outside React. Give the result to one `ConfirmProvider`; calls
 * made before that mounts wait for it.
 *
 * @example
 * export const dialogs = createDialogs();
 * <ConfirmProvider dialogs={dialogs}><App /></ConfirmProvider>
 * if (response.status === 401) await dialogs.open(SignIn, {}, { key: 'sign-in' });
 */
export function createDialogs(): Dialogs {
  const store = createStore();
  const opener = store.opener();
  const open: Opener = (...request) => {
    const call = opener(...request);
    if (process.env.NODE_ENV !== 'production') adviseOnProvider(store.lifetime, call.closed);
    return call;
  };
  return {
    [STORE]: store,
    open: bindOpen(open),
    confirm: bindConfirm(open),
    prompt: bindPrompt(open),
    alert: bindAlert(open),
    dismissAll: store.dismissAll,
  };
}
