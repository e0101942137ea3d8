import { useState } from 'react';
import { Field, StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

async function signUp(flow: Flow) {
  const { email, isBusiness } = await flow.step('account', Account);
  const company = isBusiness ? await flow.step('company', Company) : undefined;
  return company?.name ?? email;
}

const Account = ({ step }: StepProps<{ email: string; isBusiness: boolean }>) => (
  <StepForm step={step} title="Your account">
    <Field name="email" label="Email" type="email" required />
    <Field name="isBusiness" label="This is for a business" type="checkbox" />
  </StepForm>
);

const Company = ({ step }: StepProps<{ name: string }>) => (
  <StepForm step={step} title="Your company">
    <Field name="name" label="Name" required />
  </StepForm>
);

export default function App() {
  const [name, setName] = useState('');
  if (name) return <p>Welcome, {name}</p>;
  return <Wizard flow={signUp} dismissible={false} onComplete={setName} />;
}
