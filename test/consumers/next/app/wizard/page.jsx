'use client';

import { StepForm, Wizard } from 'react-deferred-ui';

function Text({ step }) {
  return (
    <StepForm>
      <input name="text" aria-label={step.id} defaultValue={step.draft?.text} />
    </StepForm>
  );
}

const flow = async ({ step }) => [await step('Name', Text), await step('City', Text)];

export default function Page() {
  return <Wizard title="Profile" flow={flow} persist={{ key: 'profile', version: 1 }} />;
}
