'use client';

// The root entry's components. Unlike those of `/forms`, they bring the built-in modal.
import type { ReactElement } from 'react';
import { FormDialog, type DialogFormArguments } from './forms/dialog-form.js';
import { OwnDialog, type DialogFrameProps } from './frame/dialog-frame.js';
import { ModalPart } from './modal/modal-part.js';

/**
 * A dialog of your own in the provider's modal, so that it looks like the others. Render it in a
 * component that `useDialog` opens.
 *
 * @example
 * const Help = ({ dialog }: DialogProps) => (
 *   <DialogFrame title="Help" actions={<Button onClick={() => dialog.resolve()}>Done</Button>}>…</DialogFrame>
 * );
 */
export function DialogFrame(props: DialogFrameProps): ReactElement {
  return <OwnDialog {...props} fallbackModal={ModalPart} />;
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
export function DialogForm<Values = Record<string, unknown>, Input = unknown, Read = unknown>(
  props: DialogFormArguments<Values, Input, Read>,
): ReactElement {
  return <FormDialog {...props} fallbackModal={ModalPart} />;
}
