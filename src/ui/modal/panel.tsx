'use client';

import { useContext, useEffect, useId, useState, type ReactElement } from 'react';
import { EntryContext } from '../../dialogs/context.js';
import { withLineBreaks } from '../parts.js';
import { Behaviour } from './behaviour.js';
import { SeatContext } from './container.js';
import { handlersAround, type Handlers } from './events.js';
import { findOpeners, returnLostFocus } from './focus.js';
import { readToasts } from './guests/toasts.js';
import type { Layer, Seat } from './stack.js';
import type { ModalProps } from './types.js';

interface PanelProps {
  props: ModalProps;
  /** The document that it is put in. */
  page: Document;
  isOpen: boolean;
  onExited(): void;
}

/** A modal's markup, mounted while it is open or leaving. */
export function Panel({ props, page, isOpen, onExited }: PanelProps): ReactElement {
  const { entry, dialog } = useContext(EntryContext);
  const {
    title,
    description,
    role,
    open,
    container,
    onDismiss = dialog?.dismiss,
    dismissOnBackdrop = role !== 'alertdialog',
    className = '',
    children,
    ...attributes
  } = props;
  const id = useId();
  // Read while rendering, because this commit may remove the opener's menu, or add a toast.
  const [seat] = useState<Seat>(() => ({
    entry,
    container: page.createElement('div'),
    openers: findOpeners(page),
    oldToasts: readToasts(page),
  }));

  // An opener that was disabled while it waited may take the focus by now.
  useEffect(() => () => returnLostFocus(page, seat.openers), [page, seat]);

  const dismiss: Layer['dismiss'] = (reason) => {
    if (reason !== 'backdrop' || dismissOnBackdrop) onDismiss?.(reason);
  };

  return (
    <dialog
      role={role}
      aria-labelledby={title ? `${id}title` : undefined}
      aria-describedby={description ? `${id}description` : undefined}
      {...attributes}
      {...handlersAround(attributes as Handlers)}
      className={`rdu-modal ${className}`.trim()}
    >
      <Behaviour seat={seat} isOpen={isOpen} onExited={onExited} dismiss={dismiss} />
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
        <SeatContext.Provider value={seat}>{children}</SeatContext.Provider>
      </div>
    </dialog>
  );
}
