'use client';

import type { ReactElement, ReactNode } from 'react';
import { merged } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import type { MessageOptions } from '../../dialogs/messages/types.js';
import type { DialogViews, ModalViewProps } from '../../dialogs/messages/view-types.js';
import type { Dialog } from '../../dialogs/types.js';
import { Modal } from '../modal/modal.js';
import { withLineBreaks } from '../parts.js';

/** The app's `components.modal`, if it has one. */
export function useOwnModal(): DialogViews['modal'] {
  return merged<DialogViews>(useConfigs(), 'components').modal;
}

interface ShellProps extends MessageOptions {
  dialog: Pick<Dialog, 'isOpen' | 'dismiss'>;
  role: ModalViewProps['role'];
  children: ReactNode;
}

/** The modal around a built-in view: the app's, or else ours. */
export function Shell(props: ShellProps): ReactElement {
  const { dialog, role, title, icon } = props;
  const View = useOwnModal() ?? Modal;
  const titleWithIcon = (
    <span className="rdu-heading">
      <span className="rdu-icon" data-tone={props.tone ?? 'default'} aria-hidden>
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
        if (reason !== 'backdrop' || role !== 'alertdialog') dialog.dismiss(reason);
      }}
    >
      {props.children}
    </View>
  );
}
