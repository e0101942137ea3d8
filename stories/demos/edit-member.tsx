import { useState } from 'react';
import { ConfirmProvider, DialogForm, Field, useDialog, type DialogProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { z } from 'zod';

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

const MEMBERS = [
  { name: 'Support desk', email: 'help@example.com', isAdmin: false },
  { name: 'Accounts', email: 'accounts@example.com', isAdmin: true },
];

function MemberRow({ initial }: { initial: Member }) {
  const open = useDialog();
  const [member, setMember] = useState(initial);

  async function edit() {
    const saved = await open(EditMember, { member });
    if (saved) setMember(saved);
  }

  return (
    <li>
      {`${member.name}, ${member.isAdmin ? 'administrator' : 'member'}`}
      <button className="button" aria-label={`Edit ${member.name}`} onClick={edit}>
        Edit
      </button>
    </li>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <section className="card">
        <h1>Team</h1>
        <ul className="rows">
          {MEMBERS.map((member) => (
            <MemberRow key={member.email} initial={member} />
          ))}
        </ul>
      </section>
    </ConfirmProvider>
  );
}
