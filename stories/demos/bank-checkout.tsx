import { useState } from 'react';
import { Field, StepError, StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

async function checkout(flow: Flow) {
  const payment = await flow.step('card', Card, {}, { secret: true, submit: startPayment });
  await flow.redirect('bank', payment.url);
  await flow.load('status', () => {
    if (sessionStorage.bankAnswer !== 'approved')
      throw new StepError('card', 'The payment was not made.');
  });
  await flow.step('thanks', Thanks, {}, { final: true });
}

const Card = ({ step }: StepProps<{ number: string }>) => (
  <StepForm step={step} title="Pay by card" nextLabel="Pay €44">
    <ul className="rows">
      <li>
        Desk lamp <b>€40</b>
      </li>
      <li>
        Shipping <b>€4</b>
      </li>
    </ul>
    <Field
      name="number"
      label="Card number"
      hint="This is a test card. Your bank will ask you to approve the payment."
      defaultValue="4242 4242 4242 4242"
      required
    />
  </StepForm>
);

const Thanks = () => <StepForm title="Your payment was received" nextLabel="Shop again" />;

/** This page's address, as the shop or as the bank. */
function addressOf(site: 'shop' | 'bank') {
  const url = new URL(location.href);
  url.searchParams.set('site', site);
  return url.href;
}

/** Stands in for your server, which would give the bank's address. */
function startPayment() {
  sessionStorage.removeItem('bankAnswer');
  return { url: addressOf('bank') };
}

/** Stands in for the bank's own site. */
function Bank() {
  function answer(result: string) {
    sessionStorage.bankAnswer = result;
    location.assign(addressOf('shop'));
  }
  return (
    <section className="card">
      <h1>Example Bank</h1>
      <p>A shop asks for €44. You have left the shop's page.</p>
      <button className="button" onClick={() => answer('approved')}>
        Approve
      </button>
      <button className="button" onClick={() => answer('declined')}>
        Decline
      </button>
    </section>
  );
}

export default function App() {
  const [round, setRound] = useState(0);
  const restart = () => setRound(round + 1);
  if (new URLSearchParams(location.search).get('site') === 'bank') return <Bank />;
  return (
    <section className="card">
      <Wizard
        key={round}
        flow={checkout}
        persist={{ key: 'bank-checkout', version: 1 }}
        onComplete={restart}
        onDismiss={restart}
      />
    </section>
  );
}
