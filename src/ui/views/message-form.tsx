'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useDialogLabels } from '../../dialogs/context.js';
import type { QuestionOptions } from '../../dialogs/messages/types.js';
import type { Dialog } from '../../dialogs/types.js';
import { keepTitleInView, markInitialFocus } from '../modal/focus.js';
import { ActionButton } from '../parts/button.js';
import { Actions, Stack } from '../parts/layout.js';
import { BusyNotice, ErrorMessage } from '../parts/messages.js';

interface MessageFormProps extends Omit<QuestionOptions, 'title'> {
  dialog: Omit<Dialog, 'resolve' | 'submit'>;
  confirmLabel: ReactNode;
  onAccept(form: HTMLFormElement): void;
  /** Called when the form is in the page, which in a UI kit's modal may be after its view has mounted. */
  onShown?(form: HTMLFormElement): void;
  /** Whether the main button is disabled until the user has met a guard. */
  isLocked?: boolean;
  /** Whether the action that is running, if any, is another button's. */
  isOthersAction?: boolean;
  /** Whether a field takes the first focus. */
  hasFirstField?: boolean;
  errorId?: string;
  /** Whether a field shows the error. */
  hidesError?: boolean;
  /** Buttons between Cancel and the main one. */
  otherButtons?: ReactNode;
  /** The fields. */
  children?: ReactNode;
}

/** What the built-in views share: their fields, the last failure and the buttons. */
export function MessageForm(props: MessageFormProps): ReactElement {
  const { dialog, cancelLabel, confirmProps, hasFirstField } = props;
  const labels = useDialogLabels();
  const form = useRef<HTMLFormElement>(null);
  const isDangerous = props.tone === 'danger';
  const hasCancel = cancelLabel !== undefined;
  const isLocked = props.isLocked || confirmProps?.disabled;
  const startsOnCancel = hasCancel && (isDangerous || isLocked);

  useEffect(() => {
    if (!form.current) return;
    props.onShown?.(form.current);
    const content = form.current.closest('.rdu-content');
    if (content) keepTitleInView(content);
    else markInitialFocus(form.current);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only when the form appears
  }, []);

  return (
    <form
      ref={form}
      className="rdu-form"
      onSubmit={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        if (!isLocked) props.onAccept(event.currentTarget);
      }}
    >
      <Stack>
        {props.children}
        <Actions
          progress={dialog.progress}
          message={
            <ErrorMessage
              id={props.errorId}
              error={dialog.error}
              message={!props.hidesError && dialog.errorMessage}
            />
          }
        >
          {hasCancel && (
            <ActionButton
              autoFocus={!hasFirstField && startsOnCancel}
              {...props.cancelProps}
              isPaused={!dialog.canDismiss}
              onPress={dialog.dismiss}
            >
              {cancelLabel}
            </ActionButton>
          )}
          {props.otherButtons}
          <ActionButton
            autoFocus={!hasFirstField && !startsOnCancel}
            {...confirmProps}
            type="submit"
            variant={isDangerous ? 'danger' : 'primary'}
            disabled={isLocked}
            isPaused={dialog.isBusy}
            isBusy={dialog.isBusy && !props.isOthersAction}
          >
            {props.confirmLabel}
          </ActionButton>
        </Actions>
      </Stack>
      <BusyNotice isBusy={dialog.isBusy} label={labels.loading} />
    </form>
  );
}
