'use client';

import { useContext, useEffect, useId, useRef, type ReactElement } from 'react';
import { ConfigContext, EntryContext } from '../../dialogs/context.js';
import type { Kind } from '../../dialogs/entry.js';
import { runValidator } from '../../dialogs/run-validator.js';
import type { Opener } from '../../dialogs/store.js';
import type { Call, CallOptions, DialogProps, Dismissed } from '../../dialogs/types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import type { PromptOptions, PromptViewProps } from '../../dialogs/view-types.js';
import { Modal } from '../modal/modal.js';
import { MessageForm } from './message-form.js';
import { bindStock } from './stock-call.js';

/** Asks for a line of text. A string is the title. A dismissal gives `null`. */
export type Prompt = <Throws extends boolean = false>(
  options: string | (PromptOptions & CallOptions<Throws>),
) => Call<string | Dismissed<Throws, null>, PromptOptions, string>;

const PROMPT: Kind = { name: 'prompt', value: null, toAnswer: (value) => value ?? '' };

/**
 * Returns `prompt`, which resolves with the text, or with `null` if it is dismissed.
 *
 * @example
 * const prompt = usePrompt();
 * const name = await prompt({ title: 'Rename', defaultValue: file.name });
 */
export function usePrompt(): Prompt {
  return useOpener('usePrompt', bindPrompt);
}

/** Builds `prompt`. */
export function bindPrompt(open: Opener): Prompt {
  return bindStock(open, PROMPT, PromptDialog);
}

function PromptDialog(props: PromptOptions & DialogProps<string>): ReactElement {
  const { components, labels } = useContext(ConfigContext);
  const { entry } = useContext(EntryContext);
  const { dialog, validate, onConfirm } = props;
  const View = components?.prompt ?? PromptView;

  function accept(value: string): void {
    if (!validate && !onConfirm) return dialog.resolve(value);
    entry?.run(async (context) => {
      await runValidator(validate, value, context);
      // The user may have left during the validation.
      if (onConfirm && entry.dialog.isOpen) {
        entry.setWriting(true);
        await onConfirm(value, context);
      }
      return value;
    });
  }

  return (
    <View
      {...props}
      confirmLabel={props.confirmLabel ?? labels?.ok ?? 'OK'}
      cancelLabel={props.cancelLabel ?? labels?.cancel ?? 'Cancel'}
      accept={accept}
    />
  );
}

function PromptView(props: PromptViewProps): ReactElement {
  const { dialog, title, description, className, label, inputProps } = props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const describedBy = [inputProps?.['aria-describedby'], !!dialog.error && `${id}error`];
  // As in window.prompt, typing replaces the default value.
  useEffect(() => input.current?.select(), []);

  return (
    <Modal
      title={title && <span id={`${id}title`}>{title}</span>}
      description={description}
      className={className}
    >
      <MessageForm
        {...props}
        errorId={`${id}error`}
        onAccept={() => props.accept(input.current?.value ?? '')}
      >
        <label className="rdu-field">
          {!!label && <span>{label}</span>}
          <input
            autoFocus
            autoComplete="off"
            placeholder={props.placeholder}
            aria-labelledby={label || inputProps?.['aria-label'] ? undefined : `${id}title`}
            {...inputProps}
            ref={input}
            className={`rdu-input ${inputProps?.className ?? ''}`.trim()}
            defaultValue={props.defaultValue}
            readOnly={dialog.isBusy || inputProps?.readOnly}
            aria-invalid={!!dialog.error || undefined}
            aria-describedby={describedBy.filter(Boolean).join(' ') || undefined}
          />
        </label>
      </MessageForm>
    </Modal>
  );
}
