'use client';

import type { ReactElement } from 'react';
import { bindAlert, type Alert } from '../../dialogs/messages/alert.js';
import type { AlertViewProps } from '../../dialogs/messages/view-types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import { MessageForm } from './message-form.js';
import { Shell } from './shell.js';

/**
 * Returns `alert`, which resolves when the user has closed the message.
 *
 * @example
 * const alert = useAlert();
 * await alert({ title: 'Export finished', description: 'We have emailed you the link.' });
 */
export function useAlert(): Alert {
  return useOpener('useAlert', (opener) => bindAlert(opener, AlertView));
}

/** The built-in alert. */
export function AlertView(props: AlertViewProps): ReactElement {
  return (
    <Shell {...props} role="alertdialog">
      <MessageForm {...props} cancelLabel={undefined} onAccept={props.accept} />
    </Shell>
  );
}
