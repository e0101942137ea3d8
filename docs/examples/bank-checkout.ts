import { StepError, type Flow } from 'react-deferred-ui';
import { api } from './checkout/api';
import { Code, Email, Pay } from './checkout/steps';

export async function checkout(flow: Flow<{ cartId: string }>) {
  const cart = await flow.load('cart', () => api.cart(flow.input.cartId), { refresh: true });
  const sent = await flow.step('email', Email, {}, { submit: (email) => api.sendCode(email) });
  await flow.step('code', Code, { to: sent.address });
  const payment = await flow.step(
    'pay',
    Pay,
    { total: cart.total },
    { secret: true, submit: api.startPayment },
  );

  await flow.redirect('bank', payment.url);
  await flow.load('status', async () => {
    const status = await api.status(payment.id);
    if (status === 'pending') throw new Error('Your bank has not answered yet.');
    if (status !== 'paid') throw new StepError('pay', 'The payment was not made.');
  });
  return flow.commit('order', ({ idempotencyKey }) => api.order(payment.id, idempotencyKey), {
    strict: true,
  });
}
