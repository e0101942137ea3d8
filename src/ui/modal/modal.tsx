'use client';

import {
  useContext,
  useEffect,
  useId,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from 'react';
import { createPortal } from 'react-dom';
import { subscribeToNothing } from '../../core/ignore.js';
import { innermost } from '../../dialogs/config.js';
import { EntryContext, useConfigs } from '../../dialogs/context.js';
import { readFocusOrigin, returnLostFocus } from '../frame/focus-return.js';
import { withLineBreaks } from '../parts/layout.js';
import { InstanceContext } from './container.js';
import { createEventHandlers, type Handlers } from './events.js';
import { Lifecycle } from './lifecycle.js';
import { readToasts } from './other-libraries/toasts.js';
import { openModals, type ModalInstance, type OpenModal } from './stack.js';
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
  const providers = useConfigs() as readonly Pick<ModalProps, 'container' | 'overlays'>[];
  const isOpen = (props.open ?? true) && (dialog?.isOpen ?? true);
  // The server has no body to portal into, and hydration must match the server.
  const isClient = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

  // The props of the last render while open, so that the content does not change during the exit.
  const [shown, setShown] = useState(isOpen ? props : null);
  if (isOpen && shown !== props) setShown(props);
  if (!isClient || !shown) return null;

  const parent = innermost([...providers, shown], 'container') ?? document.body;
  const overlays = innermost([...providers, shown], 'overlays');
  return createPortal(
    <Panel
      props={shown}
      page={parent.ownerDocument}
      isOpen={isOpen}
      allowsOverlays={overlays !== 'none'}
      onExited={() => setShown(null)}
    />,
    parent,
  );
}

interface PanelProps {
  props: ModalProps;
  /** The document that the modal is put in. */
  page: Document;
  isOpen: boolean;
  allowsOverlays: boolean;
  onExited(): void;
}

/** A modal's markup, mounted while it is open or leaving. */
function Panel({ props, page, isOpen, allowsOverlays, onExited }: PanelProps): ReactElement {
  const { entry, dialog } = useContext(EntryContext);
  const {
    title,
    description,
    role,
    open,
    container,
    overlays,
    onDismiss = dialog?.dismiss,
    dismissOnBackdrop = role !== 'alertdialog',
    className = '',
    children,
    ...attributes
  } = props;
  const id = useId();
  // Read while rendering, because this commit may remove the opener's menu, or add a toast.
  const [instance] = useState<ModalInstance>(() => ({
    entry,
    container: page.createElement('div'),
    origin: readFocusOrigin(page, openModals(page).at(-1)?.openers),
    allowsOverlays,
    oldToasts: allowsOverlays ? readToasts(page) : undefined,
  }));

  // An opener that was disabled while it waited may take the focus by now.
  useEffect(() => () => returnLostFocus(page, instance.origin), [page, instance]);

  const dismiss: OpenModal['dismiss'] = (reason) => {
    if (reason !== 'backdrop' || dismissOnBackdrop) onDismiss?.(reason);
  };

  return (
    <dialog
      role={role}
      aria-labelledby={title ? `${id}title` : undefined}
      aria-describedby={description ? `${id}description` : undefined}
      {...attributes}
      {...createEventHandlers(attributes as Handlers)}
      className={`rdu-modal ${className}`.trim()}
    >
      <Lifecycle instance={instance} isOpen={isOpen} onExited={onExited} dismiss={dismiss} />
      <div className="rdu-content">
        {!!title && (
          <h2 id={`${id}title`} className="rdu-title">
            {title}
          </h2>
        )}
        {!!description && (
          <div id={`${id}description`} className="rdu-description">
            {withLineBreaks(description)}
          </div>
        )}
        <InstanceContext.Provider value={instance}>{children}</InstanceContext.Provider>
      </div>
    </dialog>
  );
}
