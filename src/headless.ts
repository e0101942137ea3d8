import type { ReactElement } from 'react';
import type { Defaults } from './dialogs/messages/types.js';
import { ConfirmProvider as Provider, type ProviderProps } from './dialogs/provider.js';
import type { Labels } from './wizard/labels.js';
import type { Views } from './wizard/options.js';

export * from './core/index.js';

export type {
  DeferredRequest,
  DeferredState,
  StartOptions,
  UseDeferredResult,
} from './hooks/types.js';
export { useDeferred } from './hooks/use-deferred.js';

export { createDialogs, type Dialogs } from './dialogs/create-dialogs.js';
export { useDialog, useDismissAll, useExitTransition } from './dialogs/hooks.js';
export { useAlert, type Alert } from './dialogs/messages/alert.js';
export { useChoice, type Choose } from './dialogs/messages/choice.js';
export { useConfirm, type Confirm } from './dialogs/messages/confirm.js';
export { usePrompt, type Prompt } from './dialogs/messages/prompt.js';
export type {
  AlertOptions,
  Choice,
  ChoiceOptions,
  ConfirmOptions,
  Defaults,
  FrameOptions,
  MessageOptions,
  PromptOptions,
  QuestionOptions,
  Tone,
} from './dialogs/messages/types.js';
export type {
  AlertViewProps,
  ChoiceViewProps,
  ConfirmViewProps,
  DialogViews,
  ModalViewProps,
  PromptViewProps,
} from './dialogs/messages/view-types.js';
export type {
  ButtonProps,
  CheckboxPartProps,
  DialogParts,
  FieldOption,
  FieldPartProps,
  HeadingPartProps,
  LayoutPartProps,
  MessagePartProps,
  ProgressBarPartProps,
  RadioGroupPartProps,
} from './dialogs/part-types.js';
export type { ConfirmGuard } from './dialogs/messages/guard.js';
export type { ActionErrorOptions } from './dialogs/config.js';
export type { DialogLabels } from './dialogs/labels.js';
export type { ProviderProps } from './dialogs/provider.js';
export type {
  FieldErrors,
  FormValidator,
  SchemaIssue,
  StandardSchema,
} from './dialogs/validation.js';
export { usePendingDialogs, type PendingDialog } from './dialogs/pending.js';
export type {
  ActionContext,
  Answer,
  Call,
  CallOptions,
  Dialog,
  DialogProps,
  Dismissed,
  OpenDialog,
  OwnProps,
  ProgressContext,
  PropsAndOptions,
  Validator,
  Verdict,
} from './dialogs/types.js';

export { useWizard, type RunWizard } from './wizard/components/use-wizard.js';
export { Wizard, type WizardProps } from './wizard/components/wizard.js';
export type { Labels, StepAnnouncement, WizardLabels } from './wizard/labels.js';
export type {
  InputFor,
  OutlineItem,
  PersistOptions,
  ProgressPartProps,
  StepChange,
  Views,
  WizardFailure,
  WizardFrameProps,
  WizardOptions,
  WizardStorage,
} from './wizard/options.js';
export type { StepCause, WizardEvent } from './wizard/wizard-event.js';
export { StepError } from './wizard/step-error.js';
export type {
  CommitContext,
  CommitOptions,
  Flow,
  FlowFunction,
  LoadOptions,
  RedirectTarget,
  Step,
  StepOptions,
  StepProblem,
  StepProps,
} from './wizard/types.js';

/** Props of {@link ConfirmProvider}. A nested provider inherits all of them except `dialogs`. */
export interface ConfirmProviderProps extends ProviderProps {
  /** Replacements for parts such as the modal and the buttons, or for whole views. */
  components?: Views | undefined;
  /** Replacements for the words that the package shows. */
  labels?: Partial<Labels> | undefined;
  /** Default options for each confirm, prompt, alert and choice. */
  defaults?: Defaults | undefined;
}

/**
 * Renders the dialogs that the hooks below it open. They see the context above the provider.
 *
 * @example
 * <ConfirmProvider components={{ confirm: KitConfirm }}><App /></ConfirmProvider>
 */
export const ConfirmProvider: (props: ConfirmProviderProps) => ReactElement = Provider;
