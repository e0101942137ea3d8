import { createDialogsWith, type Dialogs } from '../dialogs/create-dialogs.js';
import { BuiltInAlert, BuiltInChoice, BuiltInConfirm, BuiltInPrompt } from './message-hooks.js';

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
  return createDialogsWith({
    confirm: BuiltInConfirm,
    prompt: BuiltInPrompt,
    alert: BuiltInAlert,
    choice: BuiltInChoice,
  });
}
