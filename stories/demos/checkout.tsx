import { useState } from 'react';
import {
  Button,
  Field,
  StepError,
  StepForm,
  Wizard,
  type Flow,
  type StepProps,
  type WizardEvent,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

async function checkout(flow: Flow<Server>) {
  const to = await flow.step('address', Address, {}, { validate });
  const rates = await flow.load('rates', () => getRates(to.city));
  const { price } = await flow.step('shipping', Shipping, { rates });
  const order = { ...to, shipping: price, total: LAMP + price };
  await flow.step('review', Review, order);
  const receipt = await flow.commit(
    'pay',
    async ({ idempotencyKey }) => {
      const reply = await flow.input.placeOrder(order, idempotencyKey);
      if (reply) return reply;
      throw new StepError('address', { city: 'We do not deliver there.' });
    },
    { strict: true },
  );
  await flow.step('thanks', Thanks, receipt, { final: true });
}

const LAMP = 40;
type Place = { street: string; city: string };
type Rate = { label: string; value: number };
type Order = Place & { shipping: number; total: number };
type Receipt = { number: number; total: number };
type Server = { placeOrder(order: Order, key: string): Promise<Receipt | undefined> };

const validate = ({ street, city }: Place) => ({
  street: street.trim() ? undefined : 'Enter a street.',
  city: city.trim() ? undefined : 'Enter a city.',
});

const Address = ({ step }: StepProps<Place>) => (
  <StepForm step={step} title="Where shall we send it?">
    <Field name="street" label="Street" defaultValue="1 Harbour Road" />
    <Field name="city" label="City" defaultValue="Bergen" hint="The server refuses Atlantis." />
  </StepForm>
);

const Shipping = ({ step, rates }: StepProps<{ price: number }> & { rates: Rate[] }) => (
  <StepForm step={step} title="How fast?">
    <Field name="price" label="Shipping" type="radio" options={rates} defaultValue={4} />
  </StepForm>
);

const Review = ({ step, street, city, shipping, total }: StepProps & Order) => (
  <StepForm title="Check your order" nextLabel={`Pay €${total}`}>
    <ul className="rows">
      <li>{`Desk lamp: €${LAMP}`}</li>
      <li>
        {`To ${street}, ${city}`}
        <Button aria-label="Change the address" onClick={() => step.edit('address')}>
          Change
        </Button>
      </li>
      <li>
        {`Shipping: €${shipping}`}
        <Button aria-label="Change the shipping" onClick={() => step.edit('shipping')}>
          Change
        </Button>
      </li>
      <li>
        <b>{`Total: €${total}`}</b>
      </li>
    </ul>
  </StepForm>
);

const Thanks = ({ number, total }: StepProps & Receipt) => (
  <StepForm title="Thank you" nextLabel="Shop again">
    <p>{`You have paid €${total} for order ${number}.`}</p>
  </StepForm>
);

// The next three functions stand in for your server, which keeps each order under its key.
const wait = () => new Promise((done) => setTimeout(done, 600));

async function getRates(city: string): Promise<Rate[]> {
  await wait();
  return [
    { label: `Standard to ${city}, €4`, value: 4 },
    { label: `Express to ${city}, €12`, value: 12 },
  ];
}

function useServer() {
  type Orders = Record<string, { order: Order; receipt: Receipt }>;
  const [orders, setOrders] = useState<Orders>(() => JSON.parse(sessionStorage.orders ?? '{}'));
  const [losesReply, setLosesReply] = useState(false);
  const count = Object.keys(orders).length;

  async function placeOrder(order: Order, key: string) {
    await wait();
    const first = orders[key];
    if (first && JSON.stringify(first.order) !== JSON.stringify(order))
      throw new Error('This order was already sent with other details.');
    if (order.city.trim().toLowerCase() === 'atlantis') return undefined;
    const receipt = first?.receipt ?? { number: 1001 + count, total: order.total };
    const next = { ...orders, [key]: { order, receipt } };
    sessionStorage.orders = JSON.stringify(next);
    setOrders(next);
    setLosesReply(false);
    if (losesReply) throw new Error('The server did not answer.');
    return receipt;
  }
  return { placeOrder, count, losesReply, setLosesReply };
}

const outline = [
  { id: 'address', label: 'Address' },
  { id: 'shipping', label: 'Shipping' },
  { id: 'review', label: 'Review' },
];

export default function App({ onEvent }: { onEvent?(event: WizardEvent): void }) {
  const { placeOrder, count, losesReply, setLosesReply } = useServer();
  const [round, setRound] = useState(0);
  const restart = () => setRound(round + 1);
  return (
    <section className="card">
      <aside>
        <label>
          <input
            type="checkbox"
            checked={losesReply}
            onChange={({ target }) => setLosesReply(target.checked)}
          />{' '}
          Lose the next reply
        </label>
        <span>{`Orders on the server: ${count}`}</span>
      </aside>
      <Wizard
        key={round}
        flow={checkout}
        title="Checkout"
        input={{ placeOrder }}
        // In your app, put the cart's id into the key.
        persist={{ key: 'checkout-cart-1', version: 1 }}
        dismissible={false}
        {...{ outline, onEvent }}
        onComplete={restart}
        onDismiss={(reason) => reason === 'cancel' && restart()}
      />
    </section>
  );
}
