'use client';

import Link from 'next/link';
import { Suspense } from 'react';
import { StepForm, Wizard } from 'react-deferred-ui';
import { useStepParam } from '../../examples/use-step-param';

const Text = ({ step }) => (
  <StepForm>
    <input name="text" aria-label={step.id} defaultValue={step.draft?.text} />
  </StepForm>
);

async function order(flow) {
  await flow.step('one', Text);
  await flow.step('two', Text);
  await flow.load('stock', () => new Promise((done) => setTimeout(done, 400)));
  await flow.step('three', Text);
}

function Order() {
  return <Wizard flow={order} persist={{ key: 'order', version: 1 }} {...useStepParam()} />;
}

export default function Page() {
  return (
    <Suspense>
      <Link href="/">Home</Link>
      <Order />
    </Suspense>
  );
}
