'use client';

import { useContext, type ReactElement } from 'react';
import { ignore } from '../../core/ignore.js';
import { ConfigContext } from '../../dialogs/context.js';
import type { Kind } from '../../dialogs/entry.js';
import type { Opener } from '../../dialogs/store.js';
import type { Call, CallOptions, DialogProps } from '../../dialogs/types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import type { AlertOptions, AlertViewProps } from '../../dialogs/view-types.js';
import { Modal } from '../modal/modal.js';
import { MessageForm } from './message-form.js';
import { bindStock } from './stock-call.js';

/** Shows a message, and resolves when it closes. A string is the title. */
export type Alert = (
  options: string | (AlertOptions & CallOptions),
) => Call<void, AlertOptions, void>;

const ALERT: Kind = { name: 'alert', value: undefined, toAnswer: ignore };

/**
 * Returns `alert`, which resolves when the user has closed the message.
 *
 * @example
 * const alert = useAlert();
 * await alert({ title: 'Export finished', description: 'We have emailed you the link.' });
 */
export function useAlert(): Alert {
  return useOpener('useAlert', bindAlert);
}

/** Builds `alert`. */
export function bindAlert(open: Opener): Alert {
  return bindStock(open, ALERT, AlertDialog);
}

function AlertDialog(props: AlertOptions & DialogProps): ReactElement {
  const { components, labels } = useContext(ConfigContext);
  const View = components?.alert ?? AlertView;
  return (
    <View
      {...props}
      confirmLabel={props.confirmLabel ?? labels?.ok ?? 'OK'}
      accept={props.dialog.resolve}
    />
  );
}

function AlertView(props: AlertViewProps): ReactElement {
  const { dialog, title, description, className, confirmLabel, accept } = props;
  return (
    <Modal role="alertdialog" title={title} description={description} className={className}>
      <MessageForm
        dialog={dialog}
        confirmLabel={confirmLabel}
        firstFocus="confirm"
        onAccept={accept}
      />
    </Modal>
  );
}
