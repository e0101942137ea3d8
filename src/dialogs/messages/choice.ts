'use client';

import { useRef } from 'react';
import { warnOfReturnedFailure } from '../action-warnings.js';
import { useDialogLabels } from '../context.js';
import type { Opener } from '../opener.js';
import type { Call, CallOptions, DialogProps, Dismissed } from '../types.js';
import { useOpener } from '../use-opener.js';
import { bindMessage, type Message } from './bind.js';
import type { ChoiceOptions, FrameOptions } from './types.js';
import type { ChoiceViewProps, DialogViews } from './view-types.js';

/** Offers several answers, and resolves with the chosen one's `value`. A dismissal gives `null`. */
export type Choose = <const Value, Throws extends boolean = false>(
  options: ChoiceOptions<Value> & Omit<FrameOptions, keyof ChoiceOptions> & CallOptions<Throws>,
) => Call<
  Value | Dismissed<Throws, null>,
  ChoiceOptions<Value> & Omit<FrameOptions, keyof ChoiceOptions>,
  Value
>;

const CHOICE: Message<ChoiceOptions & DialogProps<unknown>, ChoiceViewProps> = {
  name: 'choice',
  dismissedAs: null,
  toAnswer: (value) => (value === undefined ? null : value),
  useViewProps(props) {
    const labels = useDialogLabels();
    const { dialog, choices, onConfirm } = props;
    // Not state, which React would hold back if `accept` were called in a form action. It is set
    // along with `isBusy`, which brings the render.
    const pressed = useRef<unknown>(undefined);
    return {
      ...(props as ChoiceViewProps),
      cancelLabel: props.cancelLabel || labels.cancel,
      busyChoice: choices.find(({ value }) => dialog.isBusy && value === pressed.current),
      accept(value) {
        if (!onConfirm) return dialog.resolve(value);
        dialog.submit(async (context) => {
          pressed.current = value;
          const result = await onConfirm(value, context);
          if (process.env.NODE_ENV !== 'production') warnOfReturnedFailure(result);
          return value;
        });
      },
    };
  },
};

/** Builds `choose`. */
export function bindChoice(opener: Opener, BuiltInView?: DialogViews['choice']): Choose {
  return bindMessage(opener, CHOICE, BuiltInView);
}

/**
 * Returns `choose`, which shows `components.choice` and resolves with a `value`, or with `null`.
 *
 * @example
 * const choose = useChoice();
 * const size = await choose({ title: 'Size', choices: [{ value: 'a4', label: 'A4' }] });
 */
export function useChoice(): Choose {
  return useOpener('useChoice', bindChoice);
}
