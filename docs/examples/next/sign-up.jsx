import { Field, StepForm } from 'react-deferred-ui';

const Question = ({ label }) => (
  <StepForm>
    <Field name="text" label={label} required />
  </StepForm>
);

export async function signUp(flow) {
  const name = await flow.step('name', Question, { label: 'Name' });
  const city = await flow.step('city', Question, { label: 'City' });
  return { name: name.text, city: city.text };
}
