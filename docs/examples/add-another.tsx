import { Button, DialogForm, Field, useDialog, type DialogProps } from 'react-deferred-ui';

type Task = { title: string; again?: string };
type Props = { save(title: string): Promise<unknown> };

const AddTask = ({ save }: DialogProps<Task> & Props) => (
  <DialogForm<Task>
    title="Add a task"
    submit={async ({ title }) => void (await save(title))}
    footer={
      <Button type="submit" name="again" value="yes">
        Save and add another
      </Button>
    }
  >
    <Field name="title" label="Title" required />
  </DialogForm>
);

export function AddButton({ save }: Props) {
  const open = useDialog();
  async function onClick() {
    let task;
    do task = await open(AddTask, { save });
    while (task?.again);
  }
  return <button onClick={onClick}>Add</button>;
}
