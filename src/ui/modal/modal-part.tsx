'use client';

import type { ReactElement } from 'react';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import { CloseIcon } from '../parts/icons.js';
import { Modal } from './modal.js';

/** The built-in `modal` part. */
export function ModalPart({ size, closeButton, children, ...props }: ModalViewProps): ReactElement {
  return (
    <Modal {...props} data-size={size}>
      {children}
      {/* It comes last, so that it does not get the first focus. */}
      {closeButton && (
        <button className="rdu-close" {...closeButton}>
          <CloseIcon />
        </button>
      )}
    </Modal>
  );
}
