'use client';

import type { ReactElement } from 'react';
import type { ChoiceViewProps } from '../../dialogs/messages/view-types.js';
import type { WithFallbackModal } from '../frame/frame.js';
import { ActionButton } from '../parts/button.js';
import { MessageDialog } from './message-dialog.js';

/** The built-in choice. */
export function ChoiceView(props: ChoiceViewProps & WithFallbackModal): ReactElement {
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
    <MessageDialog
      {...props}
      role="alertdialog"
      buttonTone={main?.tone}
      confirmLabel={main?.label}
      isOthersAction={busyChoice !== main}
      otherButtons={otherButtons.reverse()}
      onAccept={() => accept(main?.value)}
    />
  );
}
