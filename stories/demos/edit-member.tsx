import { useState } from 'react';
import { ConfirmProvider, DialogForm, Field, useDialog, type DialogProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { z } from 'zod';
import './demo.css';

const schema = z.object({
  name: z.string().min(1, 'Enter a name.'),
  email: z.email('Enter an email address.'),
  isAdmin: z.boolean(),
});
type Member = z.infer<typeof schema>;

/** Stands in for your server, which has one address on file. */
async function save({ email }: Member) {
  await new Promise((done) => setTimeout(done, 600));
  if (email === 'sales@example.com')
    throw Object.assign(new Error(), { fieldErrors: { email: 'That address is in use.' } });
}

function EditMember({ member }: DialogProps<Member> & { member: Member }) {
  return (
    <DialogForm title="Edit member" submitLabel="Save" validate={schema} submit={save}>
      <Field name="name" label="Name" defaultValue={member.name} />
      <Field
        name="email"
        label="Email"
        hint="sales@example.com is taken."
        defaultValue={member.email}
      />
      <Field name="isAdmin" label="Administrator" type="checkbox" defaultValue={member.isAdmin} />
    </DialogForm>
  );
}

function Team() {
  const open = useDialog();
  const [member, setMember] = useState({
    name: 'Support desk',
    email: 'help@example.com',
    isAdmin: false,
  });
  const edit = async () => setMember((await open(EditMember, { member })) ?? member);

  return (
    <section className="card">
      <h1>Team</h1>
      <ul className="rows">
        <li>
          {`${member.name}, ${member.isAdmin ? 'administrator' : 'member'}`}
          <button className="button" onClick={edit}>
            Edit
          </button>
        </li>
      </ul>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Team />
    </ConfirmProvider>
  );
}
