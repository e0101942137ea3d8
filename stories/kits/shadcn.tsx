import { useState } from 'react';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
} from 'react-deferred-ui';
// These two files are in your app: shadcn's CLI puts them there.
import { components } from '@/components/dialog-parts';
import { Button } from '@/components/ui/button';

const Member = () => (
  <StepForm title="Who shall join?">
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
  { id: 'member', label: 'Member' },
  { id: 'note', label: 'Note' },
];

async function invitation(flow: Flow) {
  await flow.step('member', Member);
  await flow.step('note', Note);
}

function Team() {
  const [runWizard, confirm] = [useWizard(), useConfirm()];
  const [size, setSize] = useState(3);

  async function invite() {
    if (await runWizard(invitation, { title: 'Invite a member', outline })) setSize(size + 1);
  }

  async function removeAll() {
    if (
      await confirm({
        title: 'Remove all members?',
        description: 'They lose their access at once.',
        tone: 'danger',
      })
    )
      setSize(0);
  }

  return (
    <section className="grid justify-items-start gap-4 p-6">
      <h1 className="text-xl font-semibold">Your team has {size} members</h1>
      <Button onClick={invite}>Invite a member</Button>
      <Button variant="outline" onClick={removeAll}>
        Remove all
      </Button>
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
