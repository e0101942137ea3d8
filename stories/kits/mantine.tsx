import { useState } from 'react';
import { Button, MantineProvider, Stack, Title } from '@mantine/core';
import '@mantine/core/styles.css';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
} from 'react-deferred-ui';
import { components } from 'react-deferred-ui/mantine';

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
    <Stack p="lg" align="start">
      <Title size="h3">Your team has {size} members</Title>
      <Button onClick={invite}>Invite a member</Button>
      <Button variant="default" onClick={removeAll}>
        Remove all
      </Button>
    </Stack>
  );
}

export default function App() {
  return (
    <MantineProvider defaultColorScheme="auto">
      <ConfirmProvider components={components}>
        <Team />
      </ConfirmProvider>
    </MantineProvider>
  );
}
