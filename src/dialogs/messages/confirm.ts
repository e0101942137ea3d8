'use client';

import { warnOfReturnedFailure } from '../action-warnings.js';
import { useDialogLabels } from '../context.js';
import type { Opener } from '../opener.js';
import type { Call, CallOptions, DialogProps } from '../types.js';
import { useOpener } from '../use-opener.js';
import { bindMessage, type Message } from './bind.js';
import { useGuard } from './guard.js';
import type { ConfirmOptions, FrameOptions } from './types.js';
import type { ConfirmViewProps, DialogViews } from './view-types.js';

/** Asks a yes or no question. A string is the title. Every dismissal is a no. */
export type Confirm = (
  options: string | (ConfirmOptions & Omit<FrameOptions, keyof ConfirmOptions> & CallOptions),
) => Call<boolean, ConfirmOptions & Omit<FrameOptions, keyof ConfirmOptions>>;

const CONFIRM: Message<ConfirmOptions & DialogProps<boolean>, ConfirmViewProps> = {
  name: 'confirm',
  dismissedAs: false,
  toAnswer: (value) => value !== false,
  useViewProps(props) {
    const labels = useDialogLabels();
    const { dialog, onConfirm } = props;
    const { guard, allowsAccept } = useGuard(props);
    return {
      ...(props as ConfirmViewProps),
      confirmLabel: props.confirmLabel || labels.confirm,
      cancelLabel: props.cancelLabel || labels.cancel,
      guard,
      accept() {
        if (!allowsAccept()) return;
        if (!onConfirm) return dialog.resolve();
        dialog.submit(async (context) => {
          const result = await onConfirm(context);
          if (process.env.NODE_ENV !== 'production') warnOfReturnedFailure(result);
        });
      },
    };
  },
};

/** Builds `confirm`. */
export function bindConfirm(opener: Opener, BuiltInView?: DialogViews['confirm']): Confirm {
  return bindMessage(opener, CONFIRM, BuiltInView);
}

/**
 * Returns `confirm`, which shows `components.confirm` and resolves with `true` or `false`.
 *
 * @example
 * const confirm = useConfirm();
 * if (await confirm({ title: 'Delete this file?', tone: 'danger' })) await deleteFile();
 */
export function useConfirm(): Confirm {
  return useOpener('useConfirm', bindConfirm);
}
