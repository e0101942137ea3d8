'use client';

import type { ReactElement } from 'react';
import type { AlertViewProps } from '../../dialogs/messages/view-types.js';
import { DialogModal } from './dialog-modal.js';
import { MessageForm } from './message-form.js';

/** The built-in alert. */
export function AlertView(props: AlertViewProps): ReactElement {
  return (
    <DialogModal {...props} role="alertdialog">
      <MessageForm {...props} cancelLabel={undefined} onAccept={() => props.accept()} />
    </DialogModal>
  );
}
