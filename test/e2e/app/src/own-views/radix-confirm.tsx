import * as AlertDialog from '@radix-ui/react-alert-dialog';
import { useState } from 'react';
import { useExitTransition, useModalContainer, type ConfirmViewProps } from 'react-deferred-ui';

export function RadixConfirm(props: ConfirmViewProps) {
  const { dialog, guard } = props;
  const onExited = useExitTransition();
  // Radix returns the focus to its Trigger, and there is none here.
  const [opener] = useState(() => document.activeElement as HTMLElement);

  function onCloseAutoFocus() {
    if (!dialog.isOpen) opener.focus();
    onExited();
  }

  return (
    <AlertDialog.Root open={dialog.isOpen} onOpenChange={dialog.dismiss}>
      <AlertDialog.Portal container={useModalContainer()}>
        <AlertDialog.Overlay className="overlay" />
        <AlertDialog.Content className="content" onCloseAutoFocus={onCloseAutoFocus}>
          <AlertDialog.Title>{props.title}</AlertDialog.Title>
          <AlertDialog.Description>{props.description}</AlertDialog.Description>
          {props.requireText && (
            <label>
              Type {props.requireText}{' '}
              <input value={guard.text} onChange={(event) => guard.setText(event.target.value)} />
            </label>
          )}
          {props.acknowledge && (
            <label>
              <input
                type="checkbox"
                checked={guard.isAcknowledged}
                onChange={(event) => guard.setAcknowledged(event.target.checked)}
              />{' '}
              {props.acknowledge}
            </label>
          )}
          {dialog.errorMessage && <p role="alert">{dialog.errorMessage}</p>}
          <AlertDialog.Cancel>{props.cancelLabel}</AlertDialog.Cancel>
          {/* Not AlertDialog.Action, which would close before onConfirm has run. */}
          <button disabled={!guard.isMet} aria-busy={dialog.isBusy} onClick={props.accept}>
            {props.confirmLabel}
          </button>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
