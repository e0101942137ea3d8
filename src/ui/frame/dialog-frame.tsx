'use client';

import { useContext, useInsertionEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { dismissal } from '../../core/outcome.js';
import { usageError } from '../../core/usage.js';
import { createDismiss } from '../../dialogs/before-dismiss.js';
import { EntryContext, useDialogLabels } from '../../dialogs/context.js';
import type { FrameOptions, MessageOptions } from '../../dialogs/messages/types.js';
import type { Dialog } from '../../dialogs/types.js';
import { Actions, Stack } from '../parts/layout.js';
import { BusyNotice, ErrorMessage } from '../parts/messages.js';
import { Frame, type WithFallbackModal } from './frame.js';

/** Props of {@link DialogFrame}. */
export interface DialogFrameProps
  extends
    Pick<MessageOptions, 'title' | 'description' | 'icon' | 'tone' | 'className'>,
    FrameOptions {
  /** The buttons, which stay in view below a long content. */
  actions?: ReactNode;
  /** Asked when the user wants to leave, and by `dialog.dismiss`. `false` keeps the dialog open. */
  beforeDismiss?: (() => boolean | PromiseLike<boolean>) | undefined;
  /** The content. */
  children?: ReactNode;
}

/** A dialog of the app's own in the provider's modal, with the failure and the progress of `dialog.submit`. */
export function OwnDialog(props: DialogFrameProps & WithFallbackModal): ReactElement {
  const { actions, beforeDismiss, fallbackModal, children } = props;
  const dialog = useOpenedDialog('DialogFrame', beforeDismiss);
  const labels = useDialogLabels();
  const contentRef = useRef<HTMLDivElement>(null);
  const message = <ErrorMessage error={dialog.error} message={dialog.errorMessage} />;
  const hasActions = !!actions || dialog.progress !== undefined;
  return (
    <Frame role="dialog" options={props} {...{ dialog, fallbackModal, contentRef }}>
      <div ref={contentRef} className="rdu-form">
        <Stack>
          {children != null && <div>{children}</div>}
          {hasActions ? (
            <Actions message={message} progress={dialog.progress}>
              {actions}
            </Actions>
          ) : (
            message
          )}
        </Stack>
        <BusyNotice isBusy={dialog.isBusy} label={labels.loading} />
      </div>
    </Frame>
  );
}

/** The opened dialog around the component `name`. While it is mounted, `dialog.dismiss` asks `beforeDismiss`. */
export function useOpenedDialog(
  name: string,
  beforeDismiss: DialogFrameProps['beforeDismiss'],
): Dialog<unknown> {
  const { entry, dialog } = useContext(EntryContext);
  const latest = useRef(beforeDismiss);
  useInsertionEffect(() => {
    latest.current = beforeDismiss;
  });
  useInsertionEffect(() => {
    if (!entry) return undefined;
    const own = (entry.askToDismiss = createDismiss({
      canDismiss: () => entry.isOpen && entry.dialog.canDismiss,
      getQuestion() {
        const ask = latest.current;
        return ask && (() => entry.setup.runInside(ask));
      },
      leave: (reason) => entry.end(dismissal(reason)),
    }));
    return () => {
      // The dialog may have replaced this frame with another.
      if (entry.askToDismiss === own) entry.askToDismiss = undefined;
    };
  }, [entry]);
  if (dialog) return dialog;
  throw usageError(
    `<${name}> is outside a dialog. Render it in a component that useDialog() opens.`,
  );
}
