import { useState } from 'react';
import { ConfirmProvider, DialogForm, Field, useDialog, type DialogProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { z } from 'zod';

const schema = z.object({
  name: z.string().min(1, 'Enter a name.'),
  address: z.object({ city: z.string() }),
  isAdmin: z.boolean(),
});
type User = z.infer<typeof schema>;

const EditUser = ({ name }: DialogProps<User> & { name: string }) => (
  <DialogForm title="Edit user" submitLabel="Save" validate={schema}>
    <Field name="name" label="Name" defaultValue={name} />
    <Field name="address.city" label="City" hint="Optional" />
    <Field name="isAdmin" label="Administrator" type="checkbox" />
  </DialogForm>
);

function Profile() {
  const open = useDialog();
  const [name, setName] = useState('Ann');

  async function onClick() {
    const user = await open(EditUser, { name });
    if (user) setName(user.name);
  }

  return <button onClick={onClick}>Edit {name}</button>;
}

export default function App() {
  return (
    <ConfirmProvider>
      <Profile />
    </ConfirmProvider>
  );
}
