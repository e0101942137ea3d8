'use client';

import {
  createContext,
  useContext,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { requireView } from '../../dialogs/config.js';
import type { MessageOptions } from '../../dialogs/messages/types.js';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import type { Dialog } from '../../dialogs/types.js';
import { withLineBreaks } from '../parts/layout.js';
import { iconOf } from '../parts/tone-icon.js';
import { useParts } from '../parts/use-parts.js';
import { useFocusReturn } from './use-focus-return.js';

/** The modal for a provider that has none. It is a context, so that an adapter need not import it. */
export const DefaultModalContext = /* @__PURE__ */ createContext<
  ComponentType<ModalViewProps> | undefined
>(undefined);

interface DialogModalProps extends MessageOptions {
  dialog: Pick<Dialog, 'isOpen' | 'dismiss'>;
  role: ModalViewProps['role'];
  /** @default whether the role is 'dialog' */
  dismissOnBackdrop?: boolean;
  children: ReactNode;
}

/** The provider's modal around a built-in view or a `DialogForm`. */
export function DialogModal(props: DialogModalProps): ReactElement {
  const { dialog, role, title, tone, dismissOnBackdrop = role === 'dialog' } = props;
  const { modal, stack } = useParts();
  const DefaultModal = useContext(DefaultModalContext);
  const View = requireView(modal ?? DefaultModal, 'modal');
  useFocusReturn();
  // A UI kit's own dialogs have no icons.
  const { icon = stack ? undefined : iconOf(tone) } = props;
  const titleWithIcon = (
    <span style={{ display: 'flex', alignItems: 'center', gap: '0.75rem' }}>
      <span className="rdu-icon" data-tone={tone ?? 'default'} aria-hidden>
        {icon}
      </span>
      <span>{title}</span>
    </span>
  );
  return (
    <View
      open={dialog.isOpen}
      role={role}
      title={icon ? titleWithIcon : title}
      description={withLineBreaks(props.description)}
      className={props.className}
      onDismiss={(reason) => {
        if (reason !== 'backdrop' || dismissOnBackdrop) dialog.dismiss(reason);
      }}
    >
      {props.children}
    </View>
  );
}
