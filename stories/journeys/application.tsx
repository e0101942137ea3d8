import { StepForm, useWizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Field } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

const QUESTIONS = { name: 'Full name', street: 'Street', plate: 'Number plate' };
type Answers = Record<keyof typeof QUESTIONS, string>;

async function apply(flow: Flow) {
  const answers = {
    name: await flow.step('name', Question),
    street: await flow.step('street', Question),
    plate: await flow.step('plate', Question),
  };
  await flow.step('check', CheckAnswers, { answers });
  return flow.commit('send', ({ signal }) => request(answers, signal));
}

// It has no props, so a Change link can jump over it after a reload too.
function Question({ step }: StepProps<string>) {
  const label = QUESTIONS[step.id as keyof Answers];
  return (
    <StepForm step={step} read={(data) => String(data.get('answer'))}>
      <Field label={label} name="answer" required defaultValue={step.draft} />
      <button type="button" className="button" onClick={step.pause}>
        Save and exit
      </button>
    </StepForm>
  );
}

function CheckAnswers({ step, answers }: StepProps & { answers: Answers }) {
  return (
    <StepForm title="Check your answers" nextLabel="Send">
      <ul className="rows">
        {Object.entries(QUESTIONS).map(([id, label]) => (
          <li key={id}>
            {label}: {answers[id as keyof Answers]}
            <button
              type="button"
              className="button"
              aria-label={`Change ${label}`}
              onClick={() => step.edit(id)}
            >
              Change
            </button>
          </li>
        ))}
      </ul>
    </StepForm>
  );
}

export function Application() {
  const runWizard = useWizard();
  const show = useShow();
  const options = { title: 'Parking permit', persist: { key: 'permit', version: 1 } };
  return (
    <Card title="Parking" text="Save and exit, reload the page, and carry on where you were.">
      <button
        className="button"
        onClick={async () => show('outcome', await runWizard(apply, options).outcome)}
      >
        Apply
      </button>
    </Card>
  );
}
