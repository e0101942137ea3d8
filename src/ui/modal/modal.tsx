'use client';

import { useContext, useState, useSyncExternalStore, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { subscribeToNothing } from '../../core/ignore.js';
import { EntryContext } from '../../dialogs/context.js';
import { Panel } from './panel.js';
import type { ModalProps } from './types.js';

/**
 * A modal on the native `<dialog>`. It is controlled: it asks through `onDismiss`, and never closes
 * itself. In an opened dialog, it needs neither `open` nor `onDismiss`.
 *
 * @example
 * {request && <Modal title="Rename" onDismiss={request.dismiss}>…</Modal>}
 */
export function Modal(props: ModalProps): ReactElement | null {
  const { dialog } = useContext(EntryContext);
  const isOpen = (props.open ?? true) && (dialog?.isOpen ?? true);
  // The server has no body to portal into, and hydration must match the server.
  const isClient = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

  // The props of the last render while open, so that the content holds still as it leaves.
  const [shown, setShown] = useState(isOpen ? props : null);
  if (isOpen && shown !== props) setShown(props);

  return isClient && shown
    ? createPortal(<Panel props={shown} isOpen={isOpen} setShown={setShown} />, document.body)
    : null;
}
