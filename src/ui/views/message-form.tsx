'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { SHARED_LABELS, useProviderLabels } from '../../dialogs/labels.js';
import type { QuestionOptions } from '../../dialogs/messages/types.js';
import type { Dialog } from '../../dialogs/types.js';
import { keepTitleInView } from '../modal/focus.js';
import { BusyNotice, Button, ErrorMessage } from '../parts.js';

interface MessageFormProps extends Omit<QuestionOptions, 'title'> {
  dialog: Omit<Dialog, 'resolve' | 'submit'>;
  confirmLabel: ReactNode;
  onAccept(): void;
  /** Whether the user has yet to earn the main button. */
  isLocked?: boolean;
  /** Whether the action that is running, if any, is another button's. */
  isOthersAction?: boolean;
  /** Whether a field takes the first focus. */
  hasFirstField?: boolean;
  errorId?: string;
  /** Buttons between Cancel and the main one. */
  otherButtons?: ReactNode;
  /** The fields. */
  children?: ReactNode;
}

/** What the built-in views share: their fields, the last failure and the buttons. */
export function MessageForm(props: MessageFormProps): ReactElement {
  const { dialog, cancelLabel, confirmProps, hasFirstField } = props;
  const labels = useProviderLabels();
  const form = useRef<HTMLFormElement>(null);
  const isDangerous = props.tone === 'danger';
  const hasCancel = cancelLabel !== undefined;
  const isLocked = props.isLocked || confirmProps?.disabled;
  const startsOnCancel = hasCancel && (isDangerous || isLocked);

  useEffect(() => {
    const content = form.current?.closest('.rdu-content');
    if (content) keepTitleInView(content);
  }, []);

  return (
    <form
      ref={form}
      className="rdu-form"
      onSubmit={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        if (!isLocked) props.onAccept();
      }}
    >
      {props.children}
      <div className="rdu-actions">
        <BusyNotice isBusy={dialog.isBusy} label={labels.loading ?? SHARED_LABELS.loading} />
        <ErrorMessage id={props.errorId} error={dialog.error} message={dialog.errorMessage} />
        {hasCancel && (
          <Button
            autoFocus={!hasFirstField && startsOnCancel}
            {...props.cancelProps}
            isPaused={!dialog.canDismiss}
            onPress={dialog.dismiss}
          >
            {cancelLabel}
          </Button>
        )}
        {props.otherButtons}
        <Button
          autoFocus={!hasFirstField && !startsOnCancel}
          {...confirmProps}
          type="submit"
          variant={isDangerous ? 'danger' : 'primary'}
          disabled={isLocked}
          isPaused={dialog.isBusy}
          isBusy={dialog.isBusy && !props.isOthersAction}
        >
          {props.confirmLabel}
        </Button>
      </div>
    </form>
  );
}
