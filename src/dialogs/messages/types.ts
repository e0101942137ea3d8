import type { ComponentPropsWithoutRef, ReactNode } from 'react';
import type { CallOptions, ProgressContext, Validator } from '../types.js';
import type { StandardSchema } from '../validation.js';

/** The kind of message, which sets the dialog's colours. */
export type Tone = 'default' | 'danger' | 'warning' | 'success' | 'info';

/** JSX lets any `data-` attribute through, but an object's type has to list them. */
type WithData<Attributes> = Attributes | (Attributes & { [name: `data-${string}`]: unknown });

type ButtonAttributes = WithData<Omit<ComponentPropsWithoutRef<'button'>, 'children' | 'type'>>;
type InputAttributes = WithData<Omit<ComponentPropsWithoutRef<'input'>, 'value' | 'defaultValue'>>;

/** The options of the modal around any dialog: a message, a form, a wizard or your own. */
export interface FrameOptions {
  /**
   * How wide the modal is. `'full'` fills the window.
   * @default 'medium'
   */
  size?: 'small' | 'medium' | 'large' | 'full' | undefined;
  /**
   * Adds a close button, which acts as Cancel does.
   * @default false
   */
  closeButton?: boolean | undefined;
}

/** The options that confirm, prompt, alert and choice share. */
export interface MessageOptions {
  /** The heading, and the dialog's accessible name. */
  title: ReactNode;
  /**
   * The text under the heading, and the dialog's accessible description. Line breaks show. For a
   * control such as an "Also delete its files" checkbox, use `DialogForm`: see docs/forms.md.
   */
  description?: ReactNode;
  /** Shown beside the heading. `null` removes it. @default in the built-in look, the tone's icon */
  icon?: ReactNode;
  /**
   * Colours the icon. `'danger'` also makes the main button red and puts the first focus on Cancel.
   * @default 'default'
   */
  tone?: Tone | undefined;
  /** Attributes for the main button, such as `data-testid` or `className`. */
  confirmProps?: ButtonAttributes | undefined;
  /** Added to the `<dialog>` element. */
  className?: string | undefined;
}

/** The options of a dialog that the user can say no to. */
export interface QuestionOptions extends MessageOptions {
  /** The text of the button that says no. */
  cancelLabel?: ReactNode;
  /** Attributes for the button that says no. */
  cancelProps?: ButtonAttributes | undefined;
}

/** Options of `alert`. Add your own by declaration merging. */
export interface AlertOptions extends MessageOptions {
  /** The text of the button. */
  confirmLabel?: ReactNode;
}

interface ConfirmBaseOptions extends QuestionOptions {
  /** Attributes for the `requireText` field. */
  inputProps?: InputAttributes | undefined;
}

/** Options of `confirm`. Add your own by declaration merging. */
export interface ConfirmOptions extends ConfirmBaseOptions {
  /** The text of the button that says yes. */
  confirmLabel?: ReactNode;
  /** Text that the user must type to enable the button. */
  requireText?: string | undefined;
  /** The label of a checkbox that the user must tick to enable the button. */
  acknowledge?: ReactNode;
  /** Runs while the dialog stays open and busy. If it fails, the user sees why and can retry. */
  onConfirm?: ((context: ProgressContext) => unknown) | undefined;
}

/** Options of `prompt`. Add your own by declaration merging. */
export interface PromptOptions extends QuestionOptions {
  /** The text of the button that says yes. */
  confirmLabel?: ReactNode;
  /** The field's label. Without one, the title names the field. */
  label?: ReactNode;
  /** The field's first value. @default '' */
  defaultValue?: string | undefined;
  /** The field's placeholder. */
  placeholder?: string | undefined;
  /** Other attributes of the `<input>`, such as `type`, `required` or `maxLength`. */
  inputProps?: InputAttributes | undefined;
  /**
   * Checks the value before `onConfirm`: a function that returns a message, or a Standard Schema,
   * whose output becomes the answer. The user can leave while it runs.
   */
  validate?: Validator<string> | StandardSchema<string> | undefined;
  /** Runs while the dialog stays open and busy. If it fails, the user sees why and can retry. */
  onConfirm?: ((value: string, context: ProgressContext) => unknown) | undefined;
}

/** One of the answers that `choose` offers. */
export interface Choice<Value = unknown> {
  /** What the call resolves with. */
  value: Value;
  /** The text of its button. */
  label: ReactNode;
  /** `'danger'` makes its button red. */
  tone?: Tone | undefined;
}

/** Options of `choose`. */
export interface ChoiceOptions<Value = unknown> extends QuestionOptions {
  /** The answers. The first is the main button, and Cancel is added. */
  choices: readonly Choice<Value>[];
  /** Runs while the dialog stays open and busy. If it fails, the user sees why and can retry. */
  onConfirm?: ((value: NoInfer<Value>, context: ProgressContext) => unknown) | undefined;
}

type DefaultsOf<Options> = Partial<Options> &
  Omit<FrameOptions, keyof Options> &
  Omit<CallOptions, 'key'>;

/** Default options. A call's own options override them. */
export interface Defaults {
  /** For the modal of every message, form, wizard and `DialogFrame`. */
  modal?: FrameOptions | undefined;
  /** For `confirm`. */
  confirm?: DefaultsOf<ConfirmOptions> | undefined;
  /** For `prompt`. */
  prompt?: DefaultsOf<PromptOptions> | undefined;
  /** For `alert`. */
  alert?: DefaultsOf<AlertOptions> | undefined;
  /** For `choose`. */
  choice?: DefaultsOf<Omit<ChoiceOptions, 'choices'>> | undefined;
}
