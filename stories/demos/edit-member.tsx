import { useState } from 'react';
import {
  ConfirmProvider,
  DialogForm,
  useConfirm,
  useDialog,
  type DialogProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

type Member = { name: string; email: string; isGuest: boolean; company?: string };

const validate = ({ name, isGuest, company }: Member) => ({
  name: name.trim() ? undefined : 'Enter a name.',
  company: isGuest && !company?.trim() ? 'Enter the company.' : undefined,
});

/** Stands in for your server, which has one address on file. */
async function save({ email }: Member) {
  await new Promise((done) => setTimeout(done, 600));
  if (email === 'sales@example.com')
    throw Object.assign(new Error(), { fieldErrors: { email: 'That address is in use.' } });
}

function EditMember({ member }: DialogProps<Member> & { member: Member }) {
  const confirm = useConfirm();
  const askToDiscard = () =>
    confirm({
      title: 'Discard your changes?',
      confirmLabel: 'Discard',
      cancelLabel: 'Keep editing',
      tone: 'danger',
    });

  return (
    <DialogForm
      title="Edit member"
      submitLabel="Save"
      closeButton
      validate={validate}
      submit={save}
      beforeDismiss={({ isDirty }) => !isDirty || askToDiscard()}
    >
      {({ Field, values }) => (
        <>
          <Field name="name" label="Name" defaultValue={member.name} />
          <Field
            name="email"
            label="Email"
            type="email"
            hint="sales@example.com is taken."
            defaultValue={member.email}
            required
          />
          <Field
            name="isGuest"
            label="Works for another company"
            type="checkbox"
            defaultValue={member.isGuest}
          />
          {values.isGuest && <Field name="company" label="Company" defaultValue={member.company} />}
        </>
      )}
    </DialogForm>
  );
}

const MEMBERS: Member[] = [
  { name: 'Support desk', email: 'help@example.com', isGuest: false },
  { name: 'Auditors', email: 'audit@example.org', isGuest: true, company: 'Example Audit' },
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
      <span>
        <b>{member.company ? `${member.name} (${member.company})` : member.name}</b>
        <br />
        {member.email}
      </span>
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
