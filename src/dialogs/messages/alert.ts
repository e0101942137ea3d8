'use client';

import { ignore } from '../../core/ignore.js';
import { useDialogLabels } from '../context.js';
import type { Opener } from '../opener.js';
import type { Call, CallOptions, DialogProps } from '../types.js';
import { useOpener } from '../use-opener.js';
import { bindMessage, type Message } from './bind.js';
import type { AlertOptions, FrameOptions } from './types.js';
import type { AlertViewProps, DialogViews } from './view-types.js';

/** Shows a message, and resolves when it closes. A string is the title. */
export type Alert = (
  options: string | (AlertOptions & Omit<FrameOptions, keyof AlertOptions> & CallOptions),
) => Call<void, AlertOptions & Omit<FrameOptions, keyof AlertOptions>, void>;

const ALERT: Message<AlertOptions & DialogProps, AlertViewProps> = {
  name: 'alert',
  dismissedAs: undefined,
  toAnswer: ignore,
  useViewProps(props) {
    const labels = useDialogLabels();
    const confirmLabel = props.confirmLabel || labels.ok;
    return { ...props, confirmLabel, accept: props.dialog.resolve };
  },
};

/** Builds `alert`. */
export function bindAlert(opener: Opener, BuiltInView?: DialogViews['alert']): Alert {
  return bindMessage(opener, ALERT, BuiltInView);
}

/**
 * Returns `alert`, which shows `components.alert` and resolves when the user has closed it.
 *
 * @example
 * const alert = useAlert();
 * await alert('Export finished');
 */
export function useAlert(): Alert {
  return useOpener('useAlert', bindAlert);
}
