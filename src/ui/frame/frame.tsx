'use client';

import {
  useContext,
  useEffect,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { requireView } from '../../dialogs/config.js';
import { EntryContext } from '../../dialogs/context.js';
import { useModalProps, type ModalSetup } from '../../dialogs/frame-options.js';
import type { MessageOptions } from '../../dialogs/messages/types.js';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import { hasLayout } from '../dom.js';
import { iconOf } from '../parts/icons.js';
import { withLineBreaks } from '../parts/layout.js';
import { useParts } from '../parts/use-parts.js';
import { FirstFocus } from './first-focus.js';
import { readFocusOrigin, returnLostFocus, watchOpenerRemoval } from './focus-return.js';
import { ignoreLeftoverInput } from './leftover-input.js';

/** The root entry passes the built-in modal. Other entries leave it out, so that it is not bundled. */
export interface WithFallbackModal {
  fallbackModal?: ComponentType<ModalViewProps> | undefined;
}

interface FrameProps extends ModalSetup, WithFallbackModal {
  options: Partial<MessageOptions>;
  /** The element that `children` render, which gets the first focus. A wizard's steps take it themselves. */
  contentRef?: RefObject<HTMLElement | null>;
  selectsText?: boolean | undefined;
  children: ReactNode;
}

/**
 * Puts the provider's modal around a dialog. With any modal, it decides the first focus, returns the
 * focus, and ignores the rest of a held key or a double click.
 */
export function Frame({
  fallbackModal,
  contentRef,
  selectsText,
  children,
  ...setup
}: FrameProps): ReactElement {
  const { modal, hasStylesheet } = useParts();
  const Modal = requireView(modal ?? fallbackModal, 'modal');
  const modalProps = useModalProps(setup);
  // The built-in modal does these two itself, because it is also used without a frame.
  useFocusReturn(!!modal);
  const guardsInput = !!modal && modalProps.open;
  useClientLayoutEffect(
    () => (guardsInput ? ignoreLeftoverInput(window) : undefined),
    [guardsInput],
  );

  // The tone's icon needs our stylesheet, as the built-in modal does.
  const {
    title,
    description,
    tone,
    icon = hasStylesheet || !modal ? iconOf(tone) : undefined,
  } = setup.options;
  const titleWithIcon = (
    <span style={{ display: 'flex', alignItems: 'center', gap: '0.75rem' }}>
      <span className="rdu-icon" data-tone={tone ?? 'default'} aria-hidden>
        {icon}
      </span>
      <span>{title}</span>
    </span>
  );
  return (
    <Modal
      {...modalProps}
      title={icon ? titleWithIcon : title}
      description={withLineBreaks(description)}
    >
      {contentRef ? (
        <FirstFocus root={contentRef} selectsText={selectsText}>
          {children}
        </FirstFocus>
      ) : (
        children
      )}
    </Modal>
  );
}

/** A UI kit returns the focus at best to the opener, and not if that was a menu item or a row that has gone. */
function useFocusReturn(isNeeded: boolean): void {
  const { entry } = useContext(EntryContext);
  // Read while rendering, because this commit may remove the opener's menu.
  const [origin] = useState(() => (isNeeded && entry ? readFocusOrigin(document) : undefined));
  useEffect(() => {
    if (!origin) return undefined;
    // The page may be inert until the kit's own cleanup has run.
    return () =>
      void Promise.resolve().then(() => {
        if (entry?.isOpen) return;
        returnLostFocus(document, origin);
        if (hasLayout(document)) watchOpenerRemoval(document, origin);
      });
  }, [entry, origin]);
}
