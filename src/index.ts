import type { ReactElement } from 'react';
import { ConfirmProvider as Provider } from './dialogs/provider.js';
import type { ConfirmProviderProps as HeadlessProviderProps } from './headless.js';
import type { ModalProps } from './ui/modal/types.js';

// The names below take the place of the headless entry's, and bring the built-in views.
export * from './headless.js';

export { createDialogs } from './ui/create-dialogs.js';
export { useModalContainer } from './ui/modal/container.js';
export { Modal } from './ui/modal/modal.js';
export type { ModalProps } from './ui/modal/types.js';
export { DialogForm, type DialogFormProps } from './ui/forms/dialog-form.js';
export { Field, type FieldControlProps, type FieldProps } from './ui/forms/field.js';
export type { SharedFormProps } from './ui/forms/form.js';
export type { HookForm } from './ui/forms/hook-form.js';
export { StepForm, type StepFormProps } from './ui/forms/step-form.js';
export { useAlert, useChoice, useConfirm, usePrompt } from './ui/message-hooks.js';
export { Button } from './ui/parts/button.js';
export { useWizard, Wizard } from './ui/wizard/wizard.js';

/** Props of {@link ConfirmProvider}. A nested provider inherits all of them except `dialogs`. */
export interface ConfirmProviderProps extends HeadlessProviderProps {
  /**
   * Where every `Modal` below is put: a themed wrapper, a shadow root, or another document.
   * @default document.body
   */
  container?: ModalProps['container'];
  /**
   * `'none'` keeps every `Modal` below strictly native: no popup or toast shows above it.
   * @default 'auto'
   */
  overlays?: ModalProps['overlays'];
}

/**
 * Renders the dialogs that the hooks below it open. They see the context above the provider.
 *
 * @example
 * <ConfirmProvider labels={{ cancel: 'Not now' }}><App /></ConfirmProvider>
 */
export const ConfirmProvider: (props: ConfirmProviderProps) => ReactElement = Provider;
