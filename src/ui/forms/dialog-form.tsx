'use client';

import { useContext, useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { DismissedError } from '../../core/outcome.js';
import { usageError } from '../../core/usage.js';
import { EntryContext, useDialogLabels } from '../../dialogs/context.js';
import type { Entry } from '../../dialogs/entry.js';
import type { MessageOptions } from '../../dialogs/messages/types.js';
import type { Dialog, ProgressContext } from '../../dialogs/types.js';
import { runValidator, type FormValidator, type StandardSchema } from '../../dialogs/validation.js';
import { activeElementOf } from '../dom.js';
import {
  fieldsIn,
  focusFirst,
  keepTitleInView,
  markInitialFocus,
  tabStopsIn,
} from '../modal/focus.js';
import { Modal } from '../modal/modal.js';
import { ActionButton } from '../parts/button.js';
import { DefaultModalContext, DialogModal } from '../views/dialog-modal.js';
import { Form, type SharedFormProps } from './form.js';

/** Props of {@link DialogForm}. Any other attribute, such as `noValidate`, goes to the `<form>`. */
export interface DialogFormProps<Values = Record<string, unknown>>
  extends
    Omit<SharedFormProps<Values>, 'className'>,
    Pick<MessageOptions, 'title' | 'description' | 'icon' | 'tone' | 'className'> {
  /** A Standard Schema, whose output becomes the values, or a function that returns what is wrong. */
  validate?: FormValidator<Values> | StandardSchema<Values> | undefined;
  /**
   * Runs while the dialog stays open and busy. Its result is the dialog's answer, or else the values.
   * If it throws, the fields keep what was typed, and the error's `fieldErrors` mark them.
   */
  submit?: ((values: NoInfer<Values>, context: ProgressContext) => unknown) | undefined;
  /** @default the provider's `labels.ok` */
  submitLabel?: ReactNode;
  /** @default the provider's `labels.cancel` */
  cancelLabel?: ReactNode;
}

/**
 * A dialog as a form: the provider's modal, the fields with their errors, Cancel and a submit button.
 * Render it in a component that `useDialog` opens.
 *
 * @example
 * const EditUser = ({ user }: DialogProps<User> & { user: User }) => (
 *   <DialogForm title="Edit user" validate={schema} submit={(values) => api.save(values)}>
 *     <Field name="name" label="Name" defaultValue={user.name} />
 *   </DialogForm>
 * );
 */
export function DialogForm<Values = Record<string, unknown>>(
  props: DialogFormProps<Values>,
): ReactElement {
  const { dialog } = useContext(EntryContext);
  if (!dialog)
    throw usageError(
      '<DialogForm> is outside a dialog. Render it in a component that useDialog() opens.',
    );
  const { title, description, icon, tone, className, ...rest } = props;
  return (
    <DefaultModalContext.Provider value={Modal}>
      {/* A stray click on the backdrop must not throw away what was typed. */}
      <DialogModal
        {...{ dialog, title, description, icon, tone, className }}
        role="dialog"
        dismissOnBackdrop={false}
      >
        <FormInDialog {...(rest as FormInDialogProps)} tone={tone} />
      </DialogModal>
    </DefaultModalContext.Provider>
  );
}

type FormInDialogProps = Omit<
  DialogFormProps<unknown>,
  'title' | 'description' | 'icon' | 'className'
>;

/** A component of its own, because a UI kit's modal may mount its content later than itself. */
function FormInDialog({
  validate,
  submit,
  submitLabel,
  cancelLabel,
  tone,
  ...shared
}: FormInDialogProps): ReactElement {
  const { entry, dialog } = useContext(EntryContext) as { entry: Entry; dialog: Dialog<unknown> };
  const labels = useDialogLabels();
  const formRef = useRef<HTMLFormElement>(null);
  const edits = useRef(0);

  useEffect(() => {
    const form = formRef.current;
    if (!form) return;
    const fields = fieldsIn(form);
    // One of the fields may have `autoFocus`.
    if (!fields.includes(activeElementOf(form.ownerDocument) as HTMLElement))
      focusFirst([...fields, ...tabStopsIn(form)]);
    const content = form.closest('.rdu-content');
    if (content) keepTitleInView(content);
    else markInitialFocus(form);
  }, []);

  function onSubmit(entered: unknown): void {
    const editsBefore = edits.current;
    entry.run(submit && ((context, values) => submit(values, context)), async (context) => {
      const values = await runValidator(validate, entered, context);
      // The user has changed what the validation checked.
      if (edits.current !== editsBefore) throw new DismissedError();
      return values;
    });
  }

  return (
    <Form
      {...{ shared, formRef, labels, onSubmit }}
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
      isBusy={dialog.isBusy}
      progress={dialog.progress}
      error={dialog.error}
      errorMessage={dialog.errorMessage}
      onEdit={() => edits.current++}
    />
  );
}
