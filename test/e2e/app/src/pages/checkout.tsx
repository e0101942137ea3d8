import { useState } from 'react';
import { ConfirmProvider, Wizard } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { checkout } from '../examples/bank-checkout';

// The test server counts the pages that come from the back-forward cache.
addEventListener(
  'pageshow',
  ({ persisted }) => persisted && fetch('/api/restored', { method: 'POST', body: '{}' }),
);

export default function Checkout() {
  const [order, setOrder] = useState<{ number: number }>();
  return (
    <ConfirmProvider onActionError={() => {}}>
      <Wizard
        flow={checkout}
        input={{ cartId: 'c1' }}
        persist={{ key: 'checkout', version: 1 }}
        onComplete={setOrder}
      />
      {order && <h1>Order {order.number}</h1>}
    </ConfirmProvider>
  );
}
