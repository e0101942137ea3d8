'use client';

import { useContext, useState, useSyncExternalStore, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { subscribeToNothing } from '../../core/ignore.js';
import { ConfigContext, EntryContext } from '../../dialogs/context.js';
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
  const providers = useContext(ConfigContext) as readonly Pick<ModalProps, 'container'>[];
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
  if (!isClient || !shown) return null;

  const containers = [...providers, shown].map(({ container }) => container).filter(Boolean);
  const parent = containers.at(-1) ?? document.body;
  return createPortal(
    <Panel
      props={shown}
      page={parent.ownerDocument}
      isOpen={isOpen}
      onExited={() => setShown(null)}
    />,
    parent,
  );
}
