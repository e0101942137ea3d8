import { useState } from 'react';
import { Wizard } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { checkout } from './checkout';

const outline = [
  { id: 'address', label: 'Address' },
  { id: 'shipping', label: 'Shipping' },
  { id: 'review', label: 'Review' },
];

export default function App() {
  const [message, setMessage] = useState('');
  if (message) return <p>{message}</p>;
  return (
    <Wizard
      flow={checkout}
      title="Checkout"
      outline={outline}
      persist={{ key: 'checkout', version: 1 }}
      onComplete={(order) => setMessage(`Thank you. Your order is number ${order.number}.`)}
      onDismiss={(reason) => reason === 'cancel' && setMessage('You have left the checkout.')}
    />
  );
}
