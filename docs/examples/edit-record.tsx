import { DialogForm, Field } from 'react-deferred-ui';

type User = { name: string; role: string };
const ROLES = ['admin', 'editor'].map((value) => ({ value, label: value }));

// `user` comes from your data hook, and is undefined until it has loaded.
export function EditUser({ user, save }: { user: User | undefined; save(user: User): unknown }) {
  return (
    <DialogForm<User> title="Edit user" validate={() => !user && 'Still loading.'} submit={save}>
      <Field name="name" label="Name" defaultValue={user?.name} />
      <Field name="role" label="Role" options={ROLES} defaultValue={user?.role} />
    </DialogForm>
  );
}
