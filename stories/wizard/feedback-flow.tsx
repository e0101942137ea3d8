import { StepForm, type Flow, type StepProps } from 'react-deferred-ui';
import { Field } from '../support/parts';

function Question({ step, text }: StepProps<string> & { text: string }) {
  return (
    <StepForm read={(data) => String(data.get('answer'))}>
      <Field label={text} name="answer" defaultValue={step.draft} />
    </StepForm>
  );
}

export async function feedback(flow: Flow) {
  const good = await flow.step('good', Question, { text: 'What works well?' });
  const bad = await flow.step('bad', Question, { text: 'What gets in your way?' });
  return { good, bad };
}
