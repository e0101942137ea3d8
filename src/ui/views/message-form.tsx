'use client';

import { useContext, type ReactElement, type ReactNode } from 'react';
import { ConfigContext } from '../../dialogs/context.js';
import type { Dialog } from '../../dialogs/types.js';
import type { ConfirmOptions } from '../../dialogs/view-types.js';
import { Button, ErrorMessage } from '../parts.js';

interface MessageFormProps extends Pick<ConfirmOptions, 'confirmLabel' | 'cancelLabel' | 'tone'> {
  dialog: Omit<Dialog, 'resolve' | 'submit'>;
  onAccept(): void;
  /** Whether the user has yet to earn the confirm button. */
  isLocked?: boolean;
  firstFocus?: 'confirm' | 'cancel' | undefined;
  errorId?: string;
  children?: ReactNode;
}

/** What the stock views share: their fields, the last failure and the buttons. */
export function MessageForm(props: MessageFormProps): ReactElement {
  const { dialog, cancelLabel, isLocked, firstFocus } = props;
  const { labels } = useContext(ConfigContext);
  return (
    <form
      className="rdu-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isLocked) props.onAccept();
      }}
    >
      {props.children}
      <div className="rdu-actions">
        <ErrorMessage id={props.errorId} error={dialog.error} fallback={labels?.error} />
        {cancelLabel !== undefined && (
          <Button
            autoFocus={firstFocus === 'cancel'}
            isPaused={!dialog.canDismiss}
            onClick={dialog.dismiss}
          >
            {cancelLabel}
          </Button>
        )}
        <Button
          type="submit"
          variant={props.tone === 'danger' ? 'danger' : 'primary'}
          autoFocus={firstFocus === 'confirm'}
          disabled={isLocked}
          isBusy={dialog.isBusy}
        >
          {props.confirmLabel}
        </Button>
      </div>
    </form>
  );
}
