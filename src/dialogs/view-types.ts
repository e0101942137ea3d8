import type { ComponentType, InputHTMLAttributes, ReactNode } from 'react';
import type { ActionContext, Dialog } from './types.js';

/** Options of `alert`, which `confirm` and `prompt` take too. */
interface MessageOptions {
  /** The heading, and the dialog's accessible name. */
  title: ReactNode;
  /** The text under the heading, and the dialog's accessible description. */
  description?: ReactNode;
  /** The text of the button that says yes. */
  confirmLabel?: ReactNode;
  /** Added to the `<dialog>` element. */
  className?: string | undefined;
}

/** Options of `alert`. Add your own by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface can be merged
export interface AlertOptions extends MessageOptions {}

/** Options of `confirm`. Add your own by declaration merging. */
export interface ConfirmOptions extends MessageOptions {
  /** The text of the button that says no. */
  cancelLabel?: ReactNode;
  /**
   * `'danger'` makes the button red and puts the first focus on Cancel.
   * @default 'default'
   */
  tone?: 'default' | 'danger' | undefined;
  /** Text that the user must type to enable the button. */
  requireText?: string | undefined;
  /** The label of a checkbox that the user must tick to enable the button. */
  acknowledge?: ReactNode;
  /** Runs while the dialog stays open and busy. If it fails, the user sees why and can retry. */
  onConfirm?: ((context: ActionContext) => unknown) | undefined;
}

/** Returns a message if the value is wrong, and nothing if it is fine. May be async. */
export type Validator<T> = (value: T, context: ActionContext) => Verdict | PromiseLike<Verdict>;

type Verdict = string | null | undefined | false | void;

/** Options of `prompt`. Add your own by declaration merging. */
export interface PromptOptions extends MessageOptions {
  /** The text of the button that says no. */
  cancelLabel?: ReactNode;
  /** The field's label. Without one, the title names the field. */
  label?: ReactNode;
  /** The field's first value. @default '' */
  defaultValue?: string | undefined;
  /** The field's placeholder. */
  placeholder?: string | undefined;
  /** Other attributes of the `<input>`, such as `type`, `required` or `maxLength`. */
  inputProps?: Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'defaultValue'> | undefined;
  /** Checks the value before `onConfirm`. The user can leave while it runs. */
  validate?: Validator<string> | undefined;
  /** Runs while the dialog stays open and busy. If it fails, the user sees why and can retry. */
  onConfirm?: ((value: string, context: ActionContext) => unknown) | undefined;
}

/** What a replacement for the alert view is given. */
export interface AlertViewProps extends AlertOptions {
  /** The call. */
  dialog: Dialog;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** Closes the alert. */
  accept(): void;
}

/** What a replacement for the confirm view is given. */
export interface ConfirmViewProps extends ConfirmOptions {
  /** The call. */
  dialog: Dialog<boolean>;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** The call's label, or else the provider's or the default. */
  cancelLabel: ReactNode;
  /** Says yes: submits `onConfirm` if there is one, then answers `true`. */
  accept(): void;
}

/** What a replacement for the prompt view is given. */
export interface PromptViewProps extends PromptOptions {
  /** The call. A failed validation is in `dialog.error`. */
  dialog: Dialog<string>;
  /** The call's label, or else the provider's or the default. */
  confirmLabel: ReactNode;
  /** The call's label, or else the provider's or the default. */
  cancelLabel: ReactNode;
  /** Runs `validate`, then `onConfirm`, then answers with `value`. */
  accept(value: string): void;
}

/** Replacements for the stock views. */
export interface Views {
  /** Shown by `confirm`. */
  confirm?: ComponentType<ConfirmViewProps> | undefined;
  /** Shown by `prompt`. */
  prompt?: ComponentType<PromptViewProps> | undefined;
  /** Shown by `alert`. */
  alert?: ComponentType<AlertViewProps> | undefined;
}
