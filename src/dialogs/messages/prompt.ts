'use client';

import { useContext } from 'react';
import { warnOfReturnedFailure } from '../action-warnings.js';
import { EntryContext, useDialogLabels } from '../context.js';
import type { Opener } from '../opener.js';
import type { Call, CallOptions, DialogProps, Dismissed } from '../types.js';
import { useOpener } from '../use-opener.js';
import { runValidator } from '../validation.js';
import { bindMessage, type Message } from './bind.js';
import type { FrameOptions, PromptOptions } from './types.js';
import type { DialogViews, PromptViewProps } from './view-types.js';

/** Asks for a line of text. A string is the title. A dismissal gives `null`. */
export type Prompt = <Throws extends boolean = false>(
  options: string | (PromptOptions & Omit<FrameOptions, keyof PromptOptions> & CallOptions<Throws>),
) => Call<
  string | Dismissed<Throws, null>,
  PromptOptions & Omit<FrameOptions, keyof PromptOptions>,
  string
>;

const PROMPT: Message<PromptOptions & DialogProps<string>, PromptViewProps> = {
  name: 'prompt',
  dismissedAs: null,
  toAnswer: (value) => value ?? '',
  useViewProps(props) {
    const labels = useDialogLabels();
    const { entry } = useContext(EntryContext);
    const { dialog, validate, onConfirm } = props;

    function accept(text: string): void {
      if (!validate && !onConfirm) return dialog.resolve(text);
      entry?.run(
        onConfirm &&
          (async (context, value) => {
            const result = await onConfirm(value as string, context);
            if (process.env.NODE_ENV !== 'production') warnOfReturnedFailure(result);
          }),
        (context) => runValidator(validate, text, context),
      );
    }

    return {
      ...(props as PromptViewProps),
      confirmLabel: props.confirmLabel || labels.ok,
      cancelLabel: props.cancelLabel || labels.cancel,
      accept,
    };
  },
};

/** Builds `prompt`. */
export function bindPrompt(opener: Opener, BuiltInView?: DialogViews['prompt']): Prompt {
  return bindMessage(opener, PROMPT, BuiltInView);
}

/**
 * Returns `prompt`, which shows `components.prompt` and resolves with the text, or with `null`.
 *
 * @example
 * const prompt = usePrompt();
 * const name = await prompt({ title: 'Rename', defaultValue: file.name });
 */
export function usePrompt(): Prompt {
  return useOpener('usePrompt', bindPrompt);
}
