'use client';

import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { CloseButton, Modal, Stack, useMantineStyleNonce } from '@mantine/core';
import { useExitTransition } from '../../dialogs/hooks.js';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import { listen } from '../../ui/dom.js';

/**
 * Keeps the buttons in view. A sticky box stays inside its parent, so under a long description the form
 * and its column must have no box of their own. Mantine's style props cannot reach those elements.
 */
const BODY_STYLES = `
.rdu-mantine-body > .rdu-form, .rdu-mantine-body > .rdu-form > .rdu-mantine-stack { display: contents }
.rdu-mantine-body .rdu-mantine-actions {
  position: sticky; bottom: 0; z-index: 2; background: var(--mantine-color-body);
  margin: calc(-0.5 * var(--_pad)) calc(-1 * var(--_pad)) calc(-1 * var(--_pad));
  padding: calc(0.5 * var(--_pad)) var(--_pad) var(--_pad);
}
.rdu-mantine-body :where(input, select, textarea, [role=alert], [id$=error]) { scroll-margin-block: 5rem }`;

const PADDING = 'var(--mb-padding, var(--mantine-spacing-md))';
const SIZES = { small: { size: '22rem' }, large: { size: 'xl' }, full: { fullScreen: true } };

/** The `modal` part. */
export function MantineModal({
  open,
  role,
  title,
  description,
  className,
  size,
  closeButton,
  onDismiss,
  children,
  ...props
}: ModalViewProps): ReactElement {
  const onExited = useExitTransition();
  const nonce = useMantineStyleNonce()?.();
  const content = useRef<HTMLElement | null>(null);
  // Mantine plays its entrance only when `opened` changes.
  const [hasMounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);

  // Mantine's own handler would close every open modal at once.
  useEffect(() =>
    listen(
      window,
      ['keydown'],
      (event) => {
        const isForPopup =
          (event.target as Element).getAttribute?.('data-mantine-stop-propagation') === 'true';
        const isOnTop =
          [...document.querySelectorAll('[data-modal-content],dialog[open]')].at(-1) ===
          content.current;
        if (
          event.key !== 'Escape' ||
          event.isComposing ||
          event.defaultPrevented ||
          isForPopup ||
          !isOnTop
        )
          return;
        event.preventDefault();
        onDismiss('escape');
      },
      false,
    ),
  );

  // Mantine's focus trap moves the focus whenever this ref changes its identity.
  const attach = useCallback(
    (element: HTMLElement | null): void => {
      content.current = element;
      // Mantine has no prop for the role.
      element?.setAttribute('role', role);
    },
    [role],
  );

  const hasHeader = !!title || !!closeButton;
  return (
    <Modal.Root
      opened={open && hasMounted}
      onClose={() => onDismiss('backdrop')}
      {...(size && SIZES[size])}
      closeOnEscape={false}
      returnFocus={false}
      onExitTransitionEnd={onExited}
    >
      <style nonce={nonce}>{BODY_STYLES}</style>
      <Modal.Overlay />
      <Modal.Content
        ref={attach}
        classNames={{ content: className }}
        aria-label={props['aria-label']}
      >
        {hasHeader && (
          <Modal.Header role="none" style={{ overflowWrap: 'anywhere' }}>
            {!!title && <Modal.Title>{title}</Modal.Title>}
            {/* Modal.CloseButton would also report a click on the backdrop. */}
            {closeButton && <CloseButton ms="auto" {...closeButton} />}
          </Modal.Header>
        )}
        <Stack
          className="rdu-mantine-body"
          p={PADDING}
          pt={hasHeader ? 0 : undefined}
          style={{ '--_pad': PADDING, overflowWrap: 'anywhere' }}
        >
          {/* Mantine makes its body the dialog's description, so the fields and buttons are outside it. */}
          {!!description && (
            <Modal.Body fz="sm" p={0}>
              {description}
            </Modal.Body>
          )}
          {children}
        </Stack>
      </Modal.Content>
    </Modal.Root>
  );
}
