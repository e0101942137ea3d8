import {
  ConfirmProvider,
  Button,
  Field,
  StepForm,
  useConfirm,
  Wizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

const Letter = ({ step }: StepProps<{ text: string }>) => (
  <StepForm footer={<Button onClick={step.pause}>Save and exit</Button>}>
    <Field name="text" label="Your letter" type="textarea" />
  </StepForm>
);

const application = (flow: Flow) => flow.step('letter', Letter);

// A server has no localStorage, and the wizard reads the storage only in the browser.
const storage = typeof window === 'undefined' ? undefined : localStorage;

function Application() {
  const confirm = useConfirm();
  return (
    <Wizard
      flow={application}
      persist={{ key: 'application', version: 1, storage }}
      // Cancel erases the saved progress, so ask first.
      beforeDismiss={() => confirm({ title: 'Discard your application?', tone: 'danger' })}
    />
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Application />
    </ConfirmProvider>
  );
}
