import { useState } from 'react';
import { Button, createTheme, CssBaseline, Stack, ThemeProvider, Typography } from '@mui/material';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
} from 'react-deferred-ui';
import { components } from 'react-deferred-ui/mui';

const theme = createTheme({ colorSchemes: { dark: true } });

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
    <Stack spacing={2} sx={{ p: 3, alignItems: 'start' }}>
      <Typography variant="h5" component="h1">
        Your team has {size} members
      </Typography>
      <Button variant="contained" onClick={invite}>
        Invite a member
      </Button>
      <Button color="error" onClick={removeAll}>
        Remove all
      </Button>
    </Stack>
  );
}

export default function App() {
  return (
    <ThemeProvider theme={theme} noSsr>
      <CssBaseline enableColorScheme />
      <ConfirmProvider components={components}>
        <Team />
      </ConfirmProvider>
    </ThemeProvider>
  );
}
