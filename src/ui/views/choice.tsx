'use client';

import type { ReactElement } from 'react';
import type { ChoiceViewProps } from '../../dialogs/messages/view-types.js';
import { ActionButton } from '../parts/button.js';
import { DialogModal } from './dialog-modal.js';
import { MessageForm } from './message-form.js';

/** The built-in choice. */
export function ChoiceView(props: ChoiceViewProps): ReactElement {
  const { dialog, busyChoice, accept } = props;
  const [main, ...others] = props.choices;
  const otherButtons = others.map((choice, index) => (
    <ActionButton
      key={index}
      variant={choice.tone === 'danger' ? 'danger' : 'secondary'}
      isQuiet={choice.tone === 'danger'}
      isPaused={dialog.isBusy}
      isBusy={choice === busyChoice}
      onPress={() => accept(choice.value)}
    >
      {choice.label}
    </ActionButton>
  ));

  return (
    <DialogModal {...props} role="alertdialog">
      <MessageForm
        {...props}
        tone={main?.tone ?? props.tone}
        confirmLabel={main?.label}
        isOthersAction={busyChoice !== main}
        otherButtons={otherButtons.reverse()}
        onAccept={() => accept(main?.value)}
      />
    </DialogModal>
  );
}
