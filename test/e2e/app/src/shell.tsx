import { useState, type ComponentType, type ReactNode } from 'react';
import {
  ConfirmProvider,
  StepForm,
  useConfirm,
  usePrompt,
  useWizard,
  type Flow,
  type ModalViewProps,
  type StepProps,
} from 'react-deferred-ui';

export const ROLES = ['Viewer', 'Editor', 'Owner'];
const outline = ['Member', 'Review'].map((id) => ({ id, label: id }));

function Member({ step, select }: StepProps<{ name: string }> & { select: ReactNode }) {
  return (
    <StepForm step={step} title="Who shall join?">
      <label className="rdu-field">
        Name <input className="rdu-input" name="name" />
      </label>
      {select}
    </StepForm>
  );
}

const Review = () => <StepForm title="Review" nextLabel="Invite" />;

async function invite({ step, input }: Flow<ReactNode>) {
  const validate = ({ name }: { name: string }) => ({ name: name ? undefined : 'Enter a name.' });
  const member = await step('Member', Member, { select: input }, { validate });
  await step('Review', Review);
  return member;
}

function Page({ select }: { select: ReactNode }) {
  const [runWizard, confirm, prompt] = [useWizard(), useConfirm(), usePrompt()];
  const [result, setResult] = useState('');
  const beforeDismiss = () =>
    confirm({ title: 'Discard?', description: 'It is not saved.', tone: 'danger', icon: '!' });
  const show = (answer: unknown) => setResult(JSON.stringify(answer) ?? 'dismissed');
  const options = { title: 'Invite a member', outline, input: select, beforeDismiss };
  return (
    <>
      <button onClick={() => runWizard(invite, options).then(show)}>Start</button>
      <button onClick={() => prompt({ title: 'Rename', defaultValue: 'old' }).then(show)}>
        Rename
      </button>
      <output>{result}</output>
    </>
  );
}

/** The stock views and a wizard in a UI kit's modal, with that kit's select. */
export function Shell(props: { modal: ComponentType<ModalViewProps>; select: ReactNode }) {
  return (
    <ConfirmProvider components={{ modal: props.modal }}>
      <Page select={props.select} />
    </ConfirmProvider>
  );
}
