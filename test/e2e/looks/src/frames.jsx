// Dialogs that try what the frame does. Each button of the page is named after its call.
import { Button, DialogForm, DialogFrame, Field, useConfirm } from 'react-deferred-ui';

const params = new URLSearchParams(location.search);
const LONG_TEXT = 'These terms go on for a long time. '.repeat(150);

/** An action that reports 40% and then waits until the test calls `window.reply`. */
function upload({ setProgress }) {
  setProgress(0.4);
  return new Promise((resolve) => (window.reply = resolve));
}

function Shortcuts({ dialog }) {
  const done = (
    <Button variant="primary" onClick={() => dialog.submit(upload)}>
      Done
    </Button>
  );
  return (
    <DialogFrame title="Shortcuts" size={params.get('size')} closeButton actions={done}>
      <a href="#all">See all</a> or search:{' '}
      <input aria-label="Search" style={{ border: '1px solid' }} />
    </DialogFrame>
  );
}

function Profile() {
  const confirm = useConfirm();
  return (
    <DialogForm
      title="Profile"
      closeButton
      beforeDismiss={({ isDirty }) => !isDirty || confirm('Discard your changes?')}
    >
      <Field name="name" label="Name" defaultValue="Ann" />
      <Field name="agrees" label="I agree" type="checkbox" required hint="To the terms" />
    </DialogForm>
  );
}

const Survey = () => (
  <DialogForm title="Survey" submit={(_, context) => upload(context)}>
    {Array.from({ length: 20 }, (_, index) => (
      <Field key={index} name={`q${index}`} label={`Question ${index + 1}`} />
    ))}
  </DialogForm>
);

const Editor = () => (
  <DialogFrame title="Editor">
    <input
      aria-label="Cell"
      onKeyDown={(event) => event.key === 'Escape' && event.target.value && event.preventDefault()}
      defaultValue="Editing"
    />
  </DialogFrame>
);

export const frameCalls = ({ open, confirm }) => ({
  Shortcuts: () => open(Shortcuts),
  Profile: () => open(Profile),
  Survey: () => open(Survey),
  Editor: () => open(Editor),
  Terms: () => confirm({ title: 'Accept the terms?', description: `${LONG_TEXT}The end.` }),
  Word: () => confirm({ title: 'W'.repeat(80), description: 'w'.repeat(200), closeButton: true }),
});
