import { useState } from 'react';
import {
  Field,
  StepForm,
  Wizard,
  type Flow,
  type StepProps,
  type WizardEvent,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

async function checkout(flow: Flow) {
  const to = await flow.step('address', Address);
  const rates = await flow.load('rates', () => getRates(to));
  const ship = await flow.step('shipping', Shipping, { rates });
  const total = 40 + ship.price;
  await flow.step('review', Review, { city: to.city, total });
  const order = await flow.commit('pay', () => pay(total));
  await flow.step('thanks', Thanks, order, { final: true });
}

type Rate = { label: string; value: number };

// These stand in for your server.
const wait = () => new Promise((done) => setTimeout(done, 900));
const pay = (total: number) => wait().then(() => ({ total }));
async function getRates({ city }: { city: string }): Promise<Rate[]> {
  await wait();
  return [
    { label: `Standard to ${city}, €4`, value: 4 },
    { label: `Express to ${city}, €12`, value: 12 },
  ];
}

const Address = ({ step }: StepProps<{ street: string; city: string }>) => (
  <StepForm step={step} title="Where shall we send it?">
    <Field name="street" label="Street" defaultValue="1 Harbour Road" required />
    <Field name="city" label="City" defaultValue="Bergen" required />
  </StepForm>
);

const Shipping = ({ rates }: StepProps<{ price: number }> & { rates: Rate[] }) => (
  <StepForm title="How fast?">
    <Field name="price" label="Shipping" type="radio" options={rates} defaultValue={4} />
  </StepForm>
);

const Review = ({ city, total }: StepProps & { city: string; total: number }) => (
  <StepForm title="Check your order" nextLabel={`Pay €${total}`}>
    <p>One desk lamp, sent to {city}.</p>
  </StepForm>
);

const Thanks = ({ total }: StepProps & { total: number }) => (
  <StepForm title="Thank you" nextLabel="Shop again">
    <p>You have paid €{total}.</p>
  </StepForm>
);

const outline = [
  { id: 'address', label: 'Address' },
  { id: 'shipping', label: 'Shipping' },
  { id: 'review', label: 'Review' },
];

export default function App({ onEvent }: { onEvent?(event: WizardEvent): void }) {
  const [round, setRound] = useState(0);
  const restart = () => setRound(round + 1);
  return (
    <section className="card">
      <Wizard
        key={round}
        flow={checkout}
        title="Checkout"
        {...{ outline, onEvent }}
        onComplete={restart}
        onDismiss={restart}
      />
    </section>
  );
}
