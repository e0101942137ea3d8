'use client';

import type { ReactElement } from 'react';
import { useDialogLabels } from '../../dialogs/context.js';
import type { ConfirmViewProps } from '../../dialogs/messages/view-types.js';
import type { WithFallbackModal } from '../frame/frame.js';
import { BuiltInCheckbox, BuiltInInput } from '../parts/controls.js';
import { LabelledControl } from '../parts/labelled-control.js';
import { useParts } from '../parts/use-parts.js';
import { MessageDialog } from './message-dialog.js';

/** The built-in confirm. */
export function ConfirmView(props: ConfirmViewProps & WithFallbackModal): ReactElement {
  const { dialog, guard, tone, requireText, acknowledge, inputProps } = props;
  const labels = useDialogLabels();
  const startsOnCheckbox = !!acknowledge && !requireText && tone !== 'danger';
  const { input: Input = BuiltInInput, checkbox: Checkbox = BuiltInCheckbox } = useParts();
  // The user has to type the phrase as it is, so page translation must leave it alone.
  const textLabel =
    labels.requireText && requireText ? (
      <span translate="no">{labels.requireText(requireText)}</span>
    ) : (
      <span>
        Type <b translate="no">{requireText}</b> to confirm
      </span>
    );

  return (
    <MessageDialog
      {...props}
      role="alertdialog"
      onAccept={props.accept}
      isLocked={!guard.isMet}
      hasFirstField={!!requireText || startsOnCheckbox}
    >
      {!!requireText && (
        <LabelledControl
          kind="input"
          label={textLabel}
          id={inputProps?.id}
          describedBy={inputProps?.['aria-describedby']}
        >
          {(attributes) => (
            <Input
              autoFocus
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              {...inputProps}
              {...attributes}
              readOnly={dialog.isBusy || inputProps?.readOnly}
              value={guard.text}
              onChange={(event) => {
                inputProps?.onChange?.(event);
                guard.setText(event.target.value);
              }}
            />
          )}
        </LabelledControl>
      )}
      {!!acknowledge && (
        <Checkbox
          label={acknowledge}
          autoFocus={startsOnCheckbox}
          checked={guard.isAcknowledged}
          onCheckedChange={guard.setAcknowledged}
        />
      )}
    </MessageDialog>
  );
}
