import { useState } from 'react';
import { StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Field } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

type Address = { street: string; city: string };

async function checkout(flow: Flow) {
  const address = await flow.step('address', AddressStep);
  const card = await flow.step('card', CardStep, { city: address.city }, { secret: true });
  return flow.commit('pay', ({ signal, idempotencyKey }) =>
    request({ paidWith: card.number.slice(-4), idempotencyKey }, signal),
  );
}

function AddressStep({ step }: StepProps<Address>) {
  return (
    <StepForm title="Where shall we send it?">
      <Field label="Street" name="street" required defaultValue={step.draft?.street} />
      <Field label="City" name="city" required defaultValue={step.draft?.city} />
    </StepForm>
  );
}

function CardStep({ step, city }: StepProps<{ number: string }> & { city: string }) {
  return (
    <StepForm title={`Pay for delivery to ${city}`} nextLabel="Pay €48.90">
      <Field
        label="Card number"
        name="number"
        inputMode="numeric"
        required
        defaultValue={step.draft?.number}
      />
    </StepForm>
  );
}

export function Checkout() {
  const show = useShow();
  const [visit, setVisit] = useState(0);
  return (
    <Card title="Checkout" text="The address survives leaving the page. The card is never stored.">
      <p>
        <button className="button" onClick={() => setVisit(visit + 1)}>
          Leave and come back
        </button>
      </p>
      <Wizard
        key={visit}
        flow={checkout}
        persist={{ key: 'checkout', version: 1 }}
        outline={[
          { id: 'address', label: 'Address' },
          { id: 'card', label: 'Payment' },
        ]}
        onComplete={(receipt) => show('onComplete', receipt)}
        onDismiss={(reason) => show('onDismiss', reason)}
      />
    </Card>
  );
}
