import type { ComponentType, ReactNode } from 'react';
import type { ButtonProps, DialogParts } from '../part-types.js';
import type { ActionContext, Dialog } from '../types.js';
import type { ConfirmGuard } from './guard.js';
import type {
  AlertOptions,
  Choice,
  ChoiceOptions,
  ConfirmOptions,
  FrameOptions,
  PromptOptions,
} from './types.js';

/** What a replacement for the alert view is given. */
export interface AlertViewProps extends AlertOptions {
  /** The call. */
  dialog: Dialog;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** Closes the alert. */
  accept(this: void): void;
}

/** What a replacement for the confirm view is given. */
export interface ConfirmViewProps extends ConfirmOptions {
  /** The call. */
  dialog: Dialog<boolean>;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** The call's label, or else the provider's or the default. */
  cancelLabel: ReactNode;
  /** The state of `requireText` and `acknowledge`. Once the view reads it, `accept` enforces it. */
  guard: ConfirmGuard;
  /** The call's. `accept` runs it. */
  onConfirm?: ((context: ActionContext) => unknown) | undefined;
  /** Says yes: submits `onConfirm` if there is one, then answers `true`. */
  accept(this: void): void;
}

/** What a replacement for the prompt view is given. */
export interface PromptViewProps extends PromptOptions {
  /** The call. A failed validation is in `dialog.error`. */
  dialog: Dialog<string>;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** The call's label, or else the provider's or the default. */
  cancelLabel: ReactNode;
  /** The call's. `accept` runs it. */
  onConfirm?: ((value: string, context: ActionContext) => unknown) | undefined;
  /** Runs `validate`, then `onConfirm`, then answers with `value`. */
  accept(this: void, value: string): void;
}

/** What a replacement for the choice view is given. */
export interface ChoiceViewProps extends ChoiceOptions {
  /** The call. */
  dialog: Dialog<unknown>;
  /** The call's label, or else the provider's or the default. */
  cancelLabel: ReactNode;
  /** The one of `choices` whose `onConfirm` is running. */
  busyChoice: Choice | undefined;
  /** The call's. `accept` runs it. */
  onConfirm?: ((value: unknown, context: ActionContext) => unknown) | undefined;
  /** Submits `onConfirm` if there is one, then answers with `value`. */
  accept(this: void, value: unknown): void;
}

/** What `components.modal` is given: the modal around a built-in view or a wizard. */
export interface ModalViewProps {
  /** `false` while it is leaving. Pair it with `useExitTransition()`. */
  open: boolean;
  /** `'alertdialog'` for a question that needs an answer. */
  role: 'dialog' | 'alertdialog';
  /** The heading, and the accessible name. */
  title: ReactNode;
  /** The text under the heading. */
  description?: ReactNode;
  /** The accessible name, where there is no title. */
  'aria-label'?: string | undefined;
  /** The call's. */
  className?: string | undefined;
  /** It is left out for the usual width. */
  size?: Exclude<FrameOptions['size'], 'medium'>;
  /** The attributes of a close button. It is left out unless the dialog has one. */
  closeButton?: Pick<ButtonProps, 'type' | 'aria-label' | 'aria-disabled' | 'onClick'> | undefined;
  /** The user asks to close. Pass `'escape'` or `'backdrop'` where you can tell. */
  onDismiss(this: void, reason?: unknown): void;
  /** The fields and the buttons. */
  children: ReactNode;
}

/** Your own parts, and your own views for whole dialogs. */
export interface DialogViews extends DialogParts {
  /** Shown by `confirm`. */
  confirm?: ComponentType<ConfirmViewProps> | undefined;
  /** Shown by `prompt`. */
  prompt?: ComponentType<PromptViewProps> | undefined;
  /** Shown by `alert`. */
  alert?: ComponentType<AlertViewProps> | undefined;
  /** Shown by `choose`. */
  choice?: ComponentType<ChoiceViewProps> | undefined;
  /** The modal around the built-in messages, `DialogForm`, `DialogFrame` and a modal wizard. */
  modal?: ComponentType<ModalViewProps> | undefined;
}
