// For an app whose provider has a `modal` part. Nothing here brings the built-in modal.
import { FormDialog } from './ui/forms/dialog-form.js';
import { OwnDialog } from './ui/frame/dialog-frame.js';
import type * as root from './ui/dialog-components.js';

export type { DialogFormArguments, DialogFormProps } from './ui/forms/dialog-form.js';
export { Field } from './ui/forms/field.js';
export type {
  FieldControlProps,
  FieldProps,
  FieldRenderProps,
  FormChildrenProps,
  SharedFormProps,
  WithFormChildren,
} from './ui/forms/types.js';
export type { HookForm } from './ui/forms/hook-form.js';
export { StepForm, type StepFormProps } from './ui/forms/step-form.js';
export type { DialogFrameProps } from './ui/frame/dialog-frame.js';
export { Button } from './ui/parts/button.js';

/** A dialog of your own in the provider's `modal` part. Render it in a component that `useDialog` opens. */
export const DialogFrame: typeof root.DialogFrame = OwnDialog;

/** A form in the provider's `modal` part. Render it in a component that `useDialog` opens. */
export const DialogForm: typeof root.DialogForm = FormDialog;
