'use client';

import { useId, type ReactElement } from 'react';
import { validationErrors } from '../../dialogs/action-errors.js';
import type { PromptViewProps } from '../../dialogs/messages/view-types.js';
import { BuiltInInput } from '../parts/controls.js';
import { LabelledControl } from '../parts/labelled-control.js';
import { useParts } from '../parts/use-parts.js';
import { DialogModal } from './dialog-modal.js';
import { MessageForm } from './message-form.js';

/** The built-in prompt. */
export function PromptView(props: PromptViewProps): ReactElement {
  const { dialog, title, label, inputProps } = props;
  const id = useId();
  const { input: Input = BuiltInInput } = useParts();
  // A validator's message goes under the field, and a failure of onConfirm above the buttons.
  const fieldError = validationErrors.has(dialog.error as object) ? dialog.errorMessage : undefined;
  const failureId = dialog.errorMessage && !fieldError ? `${id}error` : undefined;

  return (
    <DialogModal {...props} role="dialog" title={title && <span id={`${id}title`}>{title}</span>}>
      <MessageForm
        {...props}
        hasFirstField
        errorId={`${id}error`}
        hidesError={!!fieldError}
        // As in window.prompt, typing replaces the default value.
        onShown={(form) => fieldIn(form)?.select()}
        onAccept={(form) => props.accept(fieldIn(form)?.value ?? '')}
      >
        <LabelledControl
          kind="input"
          label={label}
          id={inputProps?.id}
          error={fieldError}
          announcesError
          describedBy={[inputProps?.['aria-describedby'], failureId].filter(Boolean).join(' ')}
        >
          {(attributes) => (
            <Input
              autoFocus
              autoComplete="off"
              placeholder={props.placeholder}
              aria-labelledby={label || inputProps?.['aria-label'] ? undefined : `${id}title`}
              {...inputProps}
              {...attributes}
              defaultValue={props.defaultValue}
              readOnly={dialog.isBusy || inputProps?.readOnly}
              aria-invalid={!!dialog.error || undefined}
            />
          )}
        </LabelledControl>
      </MessageForm>
    </DialogModal>
  );
}

function fieldIn(form: HTMLFormElement): HTMLInputElement | null {
  return form.querySelector('input');
}
