import { useState } from 'react';
import { Button, Group, MantineProvider, Stack, Text, Title } from '@mantine/core';
import '@mantine/core/styles.css';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
import { components } from 'react-deferred-ui/mantine';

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
    <Stack p="lg" maw={600} mih="100dvh" mx="auto">
      <Title size="h3">Team</Title>
      {members.map(({ email, role }) => (
        <Group key={email} justify="space-between" wrap="nowrap">
          <div style={{ overflowWrap: 'anywhere' }}>
            <Text>{email}</Text>
            <Text size="sm">{role}</Text>
          </div>
          <Button variant="default" flex="none" onClick={() => remove(email)}>
            Remove
          </Button>
        </Group>
      ))}
      <Group>
        <Button onClick={invite}>Invite a member</Button>
      </Group>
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
