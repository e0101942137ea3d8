import { StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { createBrowserRouter, Link, RouterProvider, useSearchParams } from 'react-router';
import { storage } from '../examples/indexed-db';
import { useStepParam } from '../examples/use-step-param';

function Text({ step }: StepProps<{ text: string }>) {
  return (
    <StepForm step={step}>
      <input name="text" aria-label={step.id} defaultValue={step.draft?.text} />
    </StepForm>
  );
}

async function order({ step, load }: Flow) {
  for (const id of ['one', 'two']) await step(id, Text);
  await load('stock', () => new Promise((done) => setTimeout(done, 400)));
  await step('three', Text);
}

function Order() {
  const persist = { key: 'order', version: 1, storage };
  return (
    <>
      <Link to="/?page=steps">Home</Link>
      <Wizard flow={order} persist={persist} {...useStepParam()} />
    </>
  );
}

function Route() {
  const [params] = useSearchParams();
  return params.has('order') ? <Order /> : <Link to="/?page=steps&order">Order</Link>;
}

const router = createBrowserRouter([{ path: '/', element: <Route /> }]);

export default function Steps() {
  return <RouterProvider router={router} />;
}
