'use client';

import { useCallback, useId, useRef, type ReactElement } from 'react';
import { bindPrompt, type Prompt } from '../../dialogs/messages/prompt.js';
import type { PromptViewProps } from '../../dialogs/messages/view-types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import { MessageForm } from './message-form.js';
import { Shell } from './shell.js';

/**
 * Returns `prompt`, which resolves with the text, or with `null` if it is dismissed.
 *
 * @example
 * const prompt = usePrompt();
 * const name = await prompt({ title: 'Rename', defaultValue: file.name });
 */
export function usePrompt(): Prompt {
  return useOpener('usePrompt', (opener) => bindPrompt(opener, PromptView));
}

/** The built-in prompt. */
export function PromptView(props: PromptViewProps): ReactElement {
  const { dialog, title, label, inputProps } = props;
  const id = useId();
  const input = useRef<HTMLInputElement | null>(null);
  const describedBy = [inputProps?.['aria-describedby'], !!dialog.errorMessage && `${id}error`];
  // As in window.prompt, typing replaces the default value. A UI kit's modal may mount it late.
  const attach = useCallback((element: HTMLInputElement | null) => {
    input.current = element;
    element?.select();
  }, []);

  return (
    <Shell {...props} role="dialog" title={title && <span id={`${id}title`}>{title}</span>}>
      <MessageForm
        {...props}
        hasFirstField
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
            ref={attach}
            className={`rdu-input ${inputProps?.className ?? ''}`.trim()}
            defaultValue={props.defaultValue}
            readOnly={dialog.isBusy || inputProps?.readOnly}
            aria-invalid={!!dialog.error || undefined}
            aria-describedby={describedBy.filter(Boolean).join(' ') || undefined}
          />
        </label>
      </MessageForm>
    </Shell>
  );
}
