'use client';

import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import { DismissedError } from '../../core/outcome.js';
import { EntryContext, useDialogLabels } from '../../dialogs/context.js';
import { withoutFrameOptions } from '../../dialogs/frame-options.js';
import type { FrameOptions, MessageOptions } from '../../dialogs/messages/types.js';
import type { ProgressContext } from '../../dialogs/types.js';
import { runValidator, type FormValidator, type StandardSchema } from '../../dialogs/validation.js';
import { useOpenedDialog } from '../frame/dialog-frame.js';
import { Frame, type WithFallbackModal } from '../frame/frame.js';
import { ActionButton } from '../parts/button.js';
import { Form, useFormStore } from './form.js';
import type { SharedFormProps, WithFormChildren } from './types.js';

/** Props of {@link DialogForm}. Any other attribute, such as `noValidate`, goes to the `<form>`. */
export interface DialogFormProps<Values = Record<string, unknown>>
  extends
    Omit<SharedFormProps<Values>, 'className'>,
    Pick<MessageOptions, 'title' | 'description' | 'icon' | 'tone' | 'className'>,
    FrameOptions {
  /** A Standard Schema, whose output becomes the values, or a function that returns what is wrong. */
  validate?: FormValidator<Values> | StandardSchema<Values> | undefined;
  /**
   * Runs while the dialog stays open and busy. Its result is the dialog's answer, or else the values.
   * If it throws, the fields keep what was typed, and the error's `fieldErrors` mark them.
   */
  submit?: ((values: NoInfer<Values>, context: ProgressContext) => unknown) | undefined;
  /**
   * Asked when the user wants to leave, and by `dialog.dismiss`. `false` keeps the dialog open.
   * `isDirty` says whether the values differ from those at the user's first key or press.
   */
  beforeDismiss?: ((form: { isDirty: boolean }) => boolean | PromiseLike<boolean>) | undefined;
  /** @default the provider's `labels.ok` */
  submitLabel?: ReactNode;
  /** @default the provider's `labels.cancel` */
  cancelLabel?: ReactNode;
}

/** What `DialogForm` takes: its props, with children that may be a function. */
export type DialogFormArguments<Values, Input, Read> = WithFormChildren<
  DialogFormProps<Values>,
  Values,
  Input,
  Read
> & {
  validate?:
    | FormValidator<Values>
    | {
        readonly '~standard': {
          readonly types?: { readonly input?: Input; readonly output: unknown } | undefined;
        };
      }
    | undefined;
};

/** A form in the provider's modal, with Cancel and a submit button. */
export function FormDialog<Values, Input, Read>(
  props: DialogFormArguments<Values, Input, Read> & WithFallbackModal,
): ReactElement {
  const {
    title,
    description,
    icon,
    tone,
    className,
    fallbackModal,
    beforeDismiss,
    validate,
    submit,
    submitLabel,
    cancelLabel,
    ...shared
  } = withoutFrameOptions(props as DialogFormProps<unknown> & WithFallbackModal);
  const { entry } = useContext(EntryContext);
  const labels = useDialogLabels();
  const formRef = useRef<HTMLFormElement>(null);
  const edits = useRef(0);
  const store = useFormStore(shared);
  const dialog = useOpenedDialog(
    'DialogForm',
    beforeDismiss && (() => beforeDismiss({ isDirty: store.isDirty() })),
  );

  function onSubmit(entered: unknown): void {
    const editsBefore = edits.current;
    entry?.run(submit && ((context, values) => submit(values, context)), async (context) => {
      const values = await runValidator(validate, entered, context);
      // The user has changed what the validation checked.
      if (edits.current !== editsBefore) throw new DismissedError();
      return values;
    });
  }

  return (
    <Frame
      role="dialog"
      ignoresBackdrop
      options={props}
      contentRef={formRef}
      {...{ dialog, fallbackModal }}
    >
      <Form
        {...{ shared, store, formRef, labels, onSubmit }}
        buttons={{
          before: (
            <ActionButton isPaused={!dialog.canDismiss} onPress={dialog.dismiss}>
              {cancelLabel || labels.cancel}
            </ActionButton>
          ),
          submit: (isBusy) => (
            <ActionButton
              type="submit"
              variant={tone === 'danger' ? 'danger' : 'primary'}
              isBusy={isBusy}
            >
              {submitLabel || labels.ok}
            </ActionButton>
          ),
        }}
        status={dialog}
        isWriting={() => !!entry?.isWriting}
        onEdit={() => edits.current++}
      />
    </Frame>
  );
}
