'use client';

import { useRef, type ReactElement, type ReactNode } from 'react';
import { useDialogLabels } from '../../dialogs/context.js';
import type { QuestionOptions, Tone } from '../../dialogs/messages/types.js';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import type { Dialog } from '../../dialogs/types.js';
import { Frame, type WithFallbackModal } from '../frame/frame.js';
import { ActionButton } from '../parts/button.js';
import { Actions, Stack } from '../parts/layout.js';
import { BusyNotice, ErrorMessage } from '../parts/messages.js';

interface MessageDialogProps extends QuestionOptions, WithFallbackModal {
  role: ModalViewProps['role'];
  dialog: Omit<Dialog, 'resolve' | 'submit'>;
  confirmLabel: ReactNode;
  onAccept(form: HTMLFormElement): void;
  /** Whether typing replaces the text of the first field. */
  selectsText?: boolean;
  /** Whether the main button is disabled until the user has met a guard. */
  isLocked?: boolean;
  /** Whether the action that is running, if any, is another button's. */
  isOthersAction?: boolean;
  /** The tone of the main button, if it has its own. */
  buttonTone?: Tone | undefined;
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

/** What the built-in views share: the frame, their fields, the last failure and the buttons. */
export function MessageDialog(props: MessageDialogProps): ReactElement {
  const { dialog, role, fallbackModal, selectsText, cancelLabel, confirmProps, hasFirstField } =
    props;
  const labels = useDialogLabels();
  const form = useRef<HTMLFormElement>(null);
  const isDangerous = (props.buttonTone ?? props.tone) === 'danger';
  const hasCancel = cancelLabel !== undefined;
  const isLocked = props.isLocked || confirmProps?.disabled;
  const startsOnCancel = hasCancel && (isDangerous || isLocked);

  return (
    <Frame options={props} contentRef={form} {...{ dialog, role, fallbackModal, selectsText }}>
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
    </Frame>
  );
}
