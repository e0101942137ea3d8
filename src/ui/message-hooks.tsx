'use client';

// The root entry's hooks. Unlike the headless ones, they bring the built-in views and the modal.
import type { ReactElement } from 'react';
import { bindAlert, type Alert } from '../dialogs/messages/alert.js';
import { bindChoice, type Choose } from '../dialogs/messages/choice.js';
import { bindConfirm, type Confirm } from '../dialogs/messages/confirm.js';
import { bindPrompt, type Prompt } from '../dialogs/messages/prompt.js';
import type {
  AlertViewProps,
  ChoiceViewProps,
  ConfirmViewProps,
  PromptViewProps,
} from '../dialogs/messages/view-types.js';
import { useOpener } from '../dialogs/use-opener.js';
import { ModalPart } from './modal/modal-part.js';
import { AlertView } from './views/alert.js';
import { ChoiceView } from './views/choice.js';
import { ConfirmView } from './views/confirm.js';
import { PromptView } from './views/prompt.js';

export function BuiltInConfirm(props: ConfirmViewProps): ReactElement {
  return <ConfirmView {...props} fallbackModal={ModalPart} />;
}

export function BuiltInPrompt(props: PromptViewProps): ReactElement {
  return <PromptView {...props} fallbackModal={ModalPart} />;
}

export function BuiltInAlert(props: AlertViewProps): ReactElement {
  return <AlertView {...props} fallbackModal={ModalPart} />;
}

export function BuiltInChoice(props: ChoiceViewProps): ReactElement {
  return <ChoiceView {...props} fallbackModal={ModalPart} />;
}

/**
 * Returns `confirm`, which resolves with `true` or `false`.
 *
 * @example
 * const confirm = useConfirm();
 * if (await confirm({ title: 'Delete this file?', tone: 'danger' })) await deleteFile();
 */
export function useConfirm(): Confirm {
  return useOpener('useConfirm', (opener) => bindConfirm(opener, BuiltInConfirm));
}

/**
 * Returns `prompt`, which resolves with the text, or with `null` if it is dismissed.
 *
 * @example
 * const prompt = usePrompt();
 * const name = await prompt({ title: 'Rename', defaultValue: file.name });
 */
export function usePrompt(): Prompt {
  return useOpener('usePrompt', (opener) => bindPrompt(opener, BuiltInPrompt));
}

/**
 * Returns `alert`, which resolves when the user has closed the message.
 *
 * @example
 * const alert = useAlert();
 * await alert({ title: 'Export finished', description: 'We have emailed you the link.' });
 */
export function useAlert(): Alert {
  return useOpener('useAlert', (opener) => bindAlert(opener, BuiltInAlert));
}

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
  return useOpener('useChoice', (opener) => bindChoice(opener, BuiltInChoice));
}
