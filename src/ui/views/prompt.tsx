'use client';

import { useId, type ReactElement } from 'react';
import { validationErrors } from '../../dialogs/action-errors.js';
import type { PromptViewProps } from '../../dialogs/messages/view-types.js';
import type { WithFallbackModal } from '../frame/frame.js';
import { BuiltInInput } from '../parts/controls.js';
import { LabelledControl } from '../parts/labelled-control.js';
import { useParts } from '../parts/use-parts.js';
import { MessageDialog } from './message-dialog.js';

/** The built-in prompt. */
export function PromptView(props: PromptViewProps & WithFallbackModal): ReactElement {
  const { dialog, title, label, inputProps } = props;
  const id = useId();
  const { input: Input = BuiltInInput } = useParts();
  // A validator's message goes under the field, and a failure of onConfirm above the buttons.
  const fieldError = validationErrors.has(dialog.error as object) ? dialog.errorMessage : undefined;
  const failureId = dialog.errorMessage && !fieldError ? `${id}error` : undefined;

  return (
    <MessageDialog
      {...props}
      role="dialog"
      title={title && <span id={`${id}title`}>{title}</span>}
      hasFirstField
      errorId={`${id}error`}
      hidesError={!!fieldError}
      selectsText
      onAccept={(form) => props.accept(form.querySelector('input')?.value ?? '')}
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
    </MessageDialog>
  );
}
