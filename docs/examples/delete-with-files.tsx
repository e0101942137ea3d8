import { DialogForm, Field, useDialog, type DialogProps } from 'react-deferred-ui';

const DeleteProject = ({ name }: DialogProps<{ withFiles: boolean }> & { name: string }) => (
  <DialogForm title={`Delete ${name}?`} tone="danger" submitLabel="Delete">
    <Field name="withFiles" label="Also delete its files" type="checkbox" />
  </DialogForm>
);

export function DeleteButton({ remove }: { remove(withFiles: boolean): void }) {
  const open = useDialog();

  async function onClick() {
    const answer = await open(DeleteProject, { name: 'Storefront' });
    if (answer) remove(answer.withFiles);
  }

  return <button onClick={onClick}>Delete project</button>;
}
