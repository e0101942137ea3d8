import type { ReactElement } from 'react';
import { ConfirmProvider as Provider } from './dialogs/provider.js';
import type { ConfirmProviderProps as HeadlessProviderProps } from './headless.js';
import type { ModalProps } from './ui/modal/types.js';

// The names below take the place of the other entries', and bring the built-in views.
export * from './forms.js';
export * from './headless.js';

export { createDialogs } from './ui/create-dialogs.js';
export { DialogForm, DialogFrame } from './ui/dialog-components.js';
export { useModalContainer } from './ui/modal/container.js';
export { Modal } from './ui/modal/modal.js';
export type { ModalProps } from './ui/modal/types.js';
export { useAlert, useChoice, useConfirm, usePrompt } from './ui/message-hooks.js';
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
