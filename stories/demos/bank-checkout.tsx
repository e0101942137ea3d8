import { useState } from 'react';
import { Field, StepError, StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

async function checkout(flow: Flow) {
  const payment = await flow.step('card', Card, {}, { secret: true, submit: startPayment });
  await flow.redirect('bank', payment.url);
  // The user may also come back with the browser's Back, so ask the server what has happened.
  await flow.load('status', () => {
    const status = getStatus(payment.id);
    // A pending payment may still be approved, so it must not lead back to the card.
    if (status === 'pending') throw Object.assign(new Error('Pending'), { bankUrl: payment.url });
    if (status !== 'approved') throw new StepError('card', 'The payment was not made.');
  });
  await flow.step('thanks', Thanks, {}, { final: true });
}

function formatError(error: unknown) {
  const { bankUrl } = error as { bankUrl?: string };
  if (!bankUrl) return undefined;
  return (
    <>
      Your bank has not answered yet.{' '}
      <a href={bankUrl} target="_self">
        Return to your bank
      </a>
    </>
  );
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
      pattern="(\d ?){13,19}"
      required
    />
  </StepForm>
);

const Thanks = () => <StepForm title="Your payment was received" nextLabel="Shop again" />;

// The next four functions stand in for your server. The bank is this page with ?payment= in its address.
function addressOf(payment?: string) {
  const url = new URL(location.href);
  if (payment) url.searchParams.set('payment', payment);
  else url.searchParams.delete('payment');
  return url.href;
}

function startPayment() {
  const id = String(Date.now());
  sessionStorage.setItem('latest-payment', id);
  sessionStorage.setItem(`payment-${id}`, 'pending');
  return { id, url: addressOf(id) };
}

function getStatus(id: string | null) {
  return sessionStorage.getItem(`payment-${id}`);
}

function settle(id: string | null, status: 'approved' | 'declined' | 'cancelled') {
  if (getStatus(id) === 'pending') sessionStorage.setItem(`payment-${id}`, status);
}

/** Stands in for the bank's own site. */
function Bank({ id }: { id: string }) {
  const status = getStatus(id);
  function answer(result: 'approved' | 'declined') {
    settle(id, result);
    location.assign(addressOf());
  }
  return (
    <section className="card">
      <h1>Example Bank</h1>
      {status === 'pending' ? (
        <>
          <p>A shop asks for €44. You have left the shop's page.</p>
          <button className="button" onClick={() => answer('approved')}>
            Approve
          </button>
          <button className="button" onClick={() => answer('declined')}>
            Decline
          </button>
        </>
      ) : (
        <p>
          This payment was {status ?? 'not found'}.{' '}
          <a href={addressOf()} target="_self">
            Return to the shop
          </a>
        </p>
      )}
    </section>
  );
}

export default function App() {
  const [round, setRound] = useState(0);
  const payment = new URLSearchParams(location.search).get('payment');
  if (payment) return <Bank id={payment} />;

  function cancel() {
    settle(sessionStorage.getItem('latest-payment'), 'cancelled');
    setRound(round + 1);
  }

  return (
    <section className="card">
      <Wizard
        key={round}
        flow={checkout}
        // In your app, put the cart's id into the key.
        persist={{ key: 'bank-checkout-cart-1', version: 1 }}
        dismissible={false}
        formatError={formatError}
        onComplete={() => setRound(round + 1)}
        onDismiss={(reason) => reason === 'cancel' && cancel()}
      />
    </section>
  );
}
