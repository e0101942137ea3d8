'use client';

import type { ReactElement } from 'react';
import { bindChoice, type Choose } from '../../dialogs/messages/choice.js';
import type { ChoiceViewProps } from '../../dialogs/messages/view-types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import { Button } from '../parts.js';
import { MessageForm } from './message-form.js';
import { Shell } from './shell.js';

/**
 * Returns `choose`, which resolves with the chosen `value`, or with `null` if it is dismissed.
 *
 * @example
 * const choose = useChoice();
 * const answer = await choose({
 *   title: 'Save your changes?',
 *   choices: [{ value: 'save', label: 'Save' }, { value: 'discard', label: "Don't save" }],
 * });
 */
export function useChoice(): Choose {
  return useOpener('useChoice', (opener) => bindChoice(opener, ChoiceView));
}

/** The built-in choice. */
export function ChoiceView(props: ChoiceViewProps): ReactElement {
  const { dialog, busyChoice, accept } = props;
  const [main, ...others] = props.choices;
  const otherButtons = others.map((choice, index) => (
    <Button
      key={index}
      variant={choice.tone === 'danger' ? 'danger' : 'secondary'}
      isPaused={dialog.isBusy}
      isBusy={choice === busyChoice}
      onPress={() => accept(choice.value)}
    >
      {choice.label}
    </Button>
  ));

  return (
    <Shell {...props} role="alertdialog">
      <MessageForm
        {...props}
        tone={main?.tone ?? props.tone}
        confirmLabel={main?.label}
        isOthersAction={busyChoice !== main}
        otherButtons={otherButtons.reverse()}
        onAccept={() => accept(main?.value)}
      />
    </Shell>
  );
}
