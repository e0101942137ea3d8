import { useState } from 'react';
import { StepError, StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Choice, Field } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

async function order(flow: Flow<{ total: number }>) {
  const { email } = await flow.step(
    'email',
    Email,
    {},
    { initial: { email: 'taken@example.com' } },
  );
  const shipping = await address(flow.scope('shipping'));
  const billing = shipping.isBilling ? shipping : await address(flow.scope('billing'));
  await flow.step('review', Review, { email, total: flow.input.total });

  const receipt = await flow.commit('pay', async ({ signal }) => {
    const isTaken = await request(email === 'taken@example.com', signal);
    if (isTaken) throw new StepError('email', { email: 'That address is in use.' });
    return { email, billedTo: billing.street, charged: flow.input.total };
  });
  await flow.step('thanks', Thanks, { charged: receipt.charged }, { final: true });
  return receipt;
}

const address = (flow: Flow) => flow.step('address', Address);

function Email({ step }: StepProps<{ email: string }>) {
  return (
    <StepForm step={step} title="Where shall we send the receipt?">
      <Field label="Email" name="email" type="email" required defaultValue={step.draft?.email} />
    </StepForm>
  );
}

function Address({ step }: StepProps<{ street: string; isBilling?: 'on' }>) {
  const isShipping = step.id.startsWith('shipping/');
  return (
    <StepForm step={step} title={isShipping ? 'Shipping address' : 'Billing address'}>
      <Field label="Street" name="street" required defaultValue={step.draft?.street} />
      {isShipping && (
        <Choice
          label="Bill this address"
          name="isBilling"
          defaultChecked={!!step.draft?.isBilling}
        />
      )}
    </StepForm>
  );
}

function Review({ email, total }: StepProps & { email: string; total: number }) {
  return (
    <StepForm title="Review" nextLabel={`Pay €${total}`}>
      <p>The receipt goes to {email}.</p>
    </StepForm>
  );
}

function Thanks({ charged }: StepProps & { charged: number }) {
  return (
    <StepForm title="Thank you" nextLabel="Done">
      <p>We have charged €{charged}.</p>
    </StepForm>
  );
}

const outline = [
  { id: 'email', label: 'Email' },
  { id: 'shipping', label: 'Shipping' },
  { id: 'billing', label: 'Billing' },
  { id: 'review', label: 'Review' },
];

export function Order() {
  const show = useShow();
  const [total, setTotal] = useState(100);
  return (
    <Card title="Your order" text="The server refuses taken@example.com, but only when you pay.">
      <p>
        <button className="button" disabled={total < 100} onClick={() => setTotal(80)}>
          Use a coupon
        </button>
      </p>
      <Wizard
        flow={order}
        input={{ total }}
        outline={outline}
        onComplete={(receipt) => show('onComplete', receipt)}
      />
    </Card>
  );
}
