import { StepError, type Flow } from 'react-deferred-ui';
import { getRates, placeOrder } from './api';
import { Address, Review, Shipping } from './steps';

export async function checkout(flow: Flow) {
  const { city } = await flow.step('address', Address);
  const rates = await flow.load('rates', () => getRates(city));
  const { price } = await flow.step('shipping', Shipping, { rates });
  const total = 40 + price;
  await flow.step('review', Review, { city, total });

  return flow.commit(
    'order',
    async ({ idempotencyKey }) => {
      const order = await placeOrder({ city, total }, idempotencyKey);
      if (!order) throw new StepError('address', { city: 'We do not deliver there.' });
      return order;
    },
    { strict: true },
  );
}
