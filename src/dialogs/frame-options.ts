'use client';

// Turns a dialog's options into the props of the `modal` part. It has no DOM code, so that the headless
// wizard can use it too.
import type { ReactNode } from 'react';
import { useConfigs } from './context.js';
import { DIALOG_LABELS, resolveLabels } from './labels.js';
import type { Defaults, FrameOptions } from './messages/types.js';
import type { ModalViewProps } from './messages/view-types.js';
import type { Dialog } from './types.js';

/** The values of each option. Any other is ignored, because an app may have declared an option of that name. */
const VALUES: Record<keyof FrameOptions, unknown[]> = {
  size: ['small', 'medium', 'large', 'full'],
  closeButton: [true, false],
};

/** What a dialog says about the modal around it. */
export interface ModalSetup {
  dialog: Pick<Dialog, 'isOpen' | 'canDismiss' | 'dismiss'>;
  /** The call's options, or the component's props. */
  options: { title?: ReactNode; className?: string | undefined };
  role: ModalViewProps['role'];
  /** Whether a click on the backdrop is ignored, because it would throw away what was typed. */
  ignoresBackdrop?: boolean;
  /** A wizard's own words. */
  labels?: object | undefined;
  /** The accessible name, if there is no title. */
  name?: string;
}

/** `props` without the {@link FrameOptions}. */
export function withoutFrameOptions<Props extends FrameOptions>(
  props: Props,
): Omit<Props, keyof FrameOptions> {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !(name in VALUES))) as Props;
}

/** The props for the `modal` part. An older part may spread them, so a new one is there only when it is used. */
export function useModalProps(setup: ModalSetup): Omit<ModalViewProps, 'children'> {
  const { dialog, options, role, labels, name, ignoresBackdrop = role === 'alertdialog' } = setup;
  const configs = useConfigs();
  const layers = [
    ...configs.map(({ defaults }) => (defaults as Defaults | undefined)?.modal),
    options,
  ];
  function read<Name extends keyof FrameOptions>(option: Name): FrameOptions[Name] {
    const values = layers.map((layer) => (layer as FrameOptions | undefined)?.[option]);
    return values.filter((value) => VALUES[option].includes(value)).at(-1);
  }
  const size = read('size') ?? 'medium';

  return {
    open: dialog.isOpen,
    role,
    title: options.title,
    className: options.className,
    onDismiss(reason) {
      if (reason !== 'backdrop' || !ignoresBackdrop) dialog.dismiss(reason);
    },
    ...(name && !options.title && { 'aria-label': name }),
    ...(size !== 'medium' && { size }),
    ...(read('closeButton') && {
      closeButton: {
        type: 'button',
        'aria-label': resolveLabels([...configs, { labels }], DIALOG_LABELS).close,
        'aria-disabled': !dialog.canDismiss || undefined,
        onClick: () => dialog.dismiss(),
      },
    }),
  };
}
