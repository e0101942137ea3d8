'use client';

import type { ReactElement } from 'react';
import type { AlertViewProps } from '../../dialogs/messages/view-types.js';
import type { WithFallbackModal } from '../frame/frame.js';
import { MessageDialog } from './message-dialog.js';

/** The built-in alert. */
export function AlertView(props: AlertViewProps & WithFallbackModal): ReactElement {
  return (
    <MessageDialog
      {...props}
      role="alertdialog"
      cancelLabel={undefined}
      onAccept={() => props.accept()}
    />
  );
}
