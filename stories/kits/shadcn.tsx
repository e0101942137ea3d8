import { useState } from 'react';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
// These two files are in your app: shadcn's CLI puts them there.
import { components } from '@/components/dialog-parts';
import { Button } from '@/components/ui/button';

const Address = ({ step }: StepProps<{ email: string; isAdmin: boolean }>) => (
  <StepForm step={step} title="Whom do you want to invite?">
    <Field name="email" label="Email" type="email" required />
    <Field name="isAdmin" label="Administrator" type="checkbox" />
  </StepForm>
);
const Note = () => (
  <StepForm nextLabel="Invite">
    <Field name="note" label="Personal note" type="textarea" />
  </StepForm>
);
const outline = [
  { id: 'address', label: 'Address' },
  { id: 'note', label: 'Note' },
];

async function invitation(flow: Flow<{ taken: string[] }>) {
  const validate = ({ email }: { email: string }) => ({
    email: flow.input.taken.includes(email.toLowerCase())
      ? 'This person is already a member.'
      : undefined,
  });
  const { email, isAdmin } = await flow.step('address', Address, {}, { validate });
  await flow.step('note', Note);
  return { email: email.toLowerCase(), role: isAdmin ? 'Administrator' : 'Member' };
}

function Team() {
  const runWizard = useWizard();
  const confirm = useConfirm();
  const [members, setMembers] = useState([
    { email: 'accounts@example.com', role: 'Administrator' },
    { email: 'help@example.com', role: 'Member' },
  ]);

  async function invite() {
    const input = { taken: members.map(({ email }) => email) };
    const member = await runWizard(invitation, { title: 'Invite a member', outline, input });
    if (member) setMembers((before) => [...before, member]);
  }

  async function remove(email: string) {
    const isSure = await confirm({
      title: 'Remove this member?',
      description: `${email} loses access at once.`,
      confirmLabel: 'Remove',
      tone: 'danger',
    });
    if (isSure) setMembers((before) => before.filter((member) => member.email !== email));
  }

  return (
    <section className="mx-auto max-w-xl p-6">
      <h1 className="text-xl font-semibold">Team</h1>
      <ul className="my-4">
        {members.map(({ email, role }) => (
          <li
            key={email}
            className="flex items-center justify-between gap-4 border-b border-input py-3"
          >
            <div className="wrap-anywhere">
              <p>{email}</p>
              <p className="text-muted-foreground text-sm">{role}</p>
            </div>
            <Button variant="outline" onClick={() => remove(email)}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <Button onClick={invite}>Invite a member</Button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider components={components}>
      <Team />
    </ConfirmProvider>
  );
}
