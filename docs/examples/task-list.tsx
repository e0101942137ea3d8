import { useState } from 'react';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useWizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

type Section = { text: string };
const Question = ({ step }: StepProps<Section>) => (
  <StepForm>
    <Field name="text" label={step.id} required />
  </StepForm>
);

function TaskList() {
  const runWizard = useWizard();
  const [done, setDone] = useState<Record<string, Section>>({});

  // Each section is a wizard of its own. `initial` prefills a section that is opened again.
  async function fillIn(id: string) {
    const section = (flow: Flow) => flow.step(id, Question, {}, { initial: done[id] });
    const answer = await runWizard(section, { title: id });
    if (answer) setDone((before) => ({ ...before, [id]: answer }));
  }

  return ['Education', 'Experience'].map((id) => (
    <button key={id} onClick={() => fillIn(id)}>
      {id}: {done[id] ? 'done' : 'to do'}
    </button>
  ));
}

export default function App() {
  return (
    <ConfirmProvider>
      <TaskList />
    </ConfirmProvider>
  );
}
