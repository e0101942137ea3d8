// The parts that everything the package draws is built from. A part has a look, and no behaviour.
import type { ComponentPropsWithoutRef, ComponentType, ReactNode } from 'react';

/** Props of `Button`, and of the `button` part. Any other attribute goes to the `<button>`. */
export interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** @default 'secondary' */
  variant?: 'secondary' | 'primary' | 'danger' | undefined;
  /** Shows a dangerous button that is not the main one without a fill. @default false */
  isQuiet?: boolean | undefined;
  /** Shows a spinner, and ignores presses. @default false */
  isBusy?: boolean | undefined;
}

/** Props of the `checkbox` part: a box with its label. */
export interface CheckboxPartProps extends Omit<
  ComponentPropsWithoutRef<'input'>,
  'children' | 'type'
> {
  label: ReactNode;
  /** Call this when the user ticks or unticks the box. */
  onCheckedChange?: ((isChecked: boolean) => void) | undefined;
}

/** One choice of a select or a radio group. */
export interface FieldOption<Value = string | number | boolean> {
  value: Value;
  label: ReactNode;
  disabled?: boolean | undefined;
}

/** Props of the `radioGroup` part. Put the ARIA attributes on the element with `role="radiogroup"`. */
export interface RadioGroupPartProps extends Pick<
  ComponentPropsWithoutRef<'input'>,
  | 'id'
  | 'name'
  | 'required'
  | 'disabled'
  | 'onChange'
  | 'aria-labelledby'
  | 'aria-describedby'
  | 'aria-invalid'
> {
  options: readonly FieldOption<string>[];
  value?: string | undefined;
  defaultValue?: string | undefined;
}

/** Props of the `field` part: a label, a control, a hint and an error. */
export interface FieldPartProps {
  /** A checkbox has its own label. A group's label is a plain element, and not a `<label>`. */
  kind: 'input' | 'checkbox' | 'group' | 'custom';
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  /** Attributes for the elements of the label, the hint and the error, which tie them to the control. */
  labelProps: { id: string; htmlFor?: string };
  hintProps: { id: string };
  errorProps: { id: string; role?: 'alert' | undefined };
  /** The control. */
  children: ReactNode;
}

/** Props of the `message` part. Give `id` and `role` to its element. */
export interface MessagePartProps {
  /** `'field'` is an error under a control that is not in a `Field`. */
  kind: 'error' | 'notice' | 'field';
  id?: string | undefined;
  role?: 'alert' | undefined;
  children: ReactNode;
}

/** Props of the `heading` part: the title of a step, or of a wizard in the page. */
export interface HeadingPartProps {
  kind: 'wizard' | 'step';
  as: 'h2' | 'h3';
  id?: string | undefined;
  children: ReactNode;
}

/** Props of the `progressBar` part, which shows what an action gave to `setProgress`. */
export interface ProgressBarPartProps {
  /** From 0 to 1. */
  value: number;
  /** The bar's accessible name. */
  label: string;
}

/** Props of the `actions` part, a row of buttons, and of the `stack` part, a column with gaps. */
export interface LayoutPartProps {
  children: ReactNode;
}

/** The parts that dialogs and forms are built from. Each can be replaced by itself. */
export interface DialogParts {
  button?: ComponentType<ButtonProps> | undefined;
  input?: ComponentType<ComponentPropsWithoutRef<'input'>> | undefined;
  textarea?: ComponentType<ComponentPropsWithoutRef<'textarea'>> | undefined;
  /** Its children are `<option>` elements. */
  select?: ComponentType<ComponentPropsWithoutRef<'select'>> | undefined;
  checkbox?: ComponentType<CheckboxPartProps> | undefined;
  radioGroup?: ComponentType<RadioGroupPartProps> | undefined;
  field?: ComponentType<FieldPartProps> | undefined;
  message?: ComponentType<MessagePartProps> | undefined;
  progressBar?: ComponentType<ProgressBarPartProps> | undefined;
  heading?: ComponentType<HeadingPartProps> | undefined;
  actions?: ComponentType<LayoutPartProps> | undefined;
  /** Spaces out the contents of a form or a wizard. With it, the package needs no stylesheet. */
  stack?: ComponentType<LayoutPartProps> | undefined;
}
