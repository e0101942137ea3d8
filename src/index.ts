export * from './core/index.js';

export type { DeferredRequest, StartOptions, UseDeferredResult } from './hooks/types.js';
export { useDeferred } from './hooks/use-deferred.js';

export { useDialog, useDismissAll, useExitTransition } from './dialogs/hooks.js';
export type { Labels } from './dialogs/labels.js';
export { ConfirmProvider, type ConfirmProviderProps } from './dialogs/provider.js';
export type {
  ActionContext,
  Call,
  CallOptions,
  Dialog,
  DialogProps,
  OpenDialog,
} from './dialogs/types.js';
export type {
  AlertOptions,
  AlertViewProps,
  ConfirmOptions,
  ConfirmViewProps,
  PromptOptions,
  PromptViewProps,
  Validator,
  Views,
} from './dialogs/view-types.js';

export { createDialogs, type Dialogs } from './ui/create-dialogs.js';
export { useModalContainer } from './ui/modal/container.js';
export { Modal } from './ui/modal/modal.js';
export type { ModalProps } from './ui/modal/types.js';
export { useAlert, type Alert } from './ui/views/alert.js';
export { useConfirm, type Confirm } from './ui/views/confirm.js';
export { usePrompt, type Prompt } from './ui/views/prompt.js';

export { StepForm, type StepFormProps } from './wizard/components/step-form.js';
export { useWizard, type RunWizard } from './wizard/components/use-wizard.js';
export { Wizard, type WizardProps } from './wizard/components/wizard.js';
export type {
  CommitContext,
  Flow,
  FlowFunction,
  OutlineItem,
  PersistOptions,
  Step,
  StepOptions,
  StepProps,
  WizardFrameProps,
  WizardOptions,
} from './wizard/types.js';
