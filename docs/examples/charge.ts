import { StepError, type Flow } from 'react-deferred-ui';
import { Pay } from './checkout/steps';

export async function order(flow: Flow<{ total: number }>) {
  const card = await flow.step('card', Pay, { total: flow.input.total }, { secret: true });

  return flow.commit(
    'pay',
    async ({ idempotencyKey }) => {
      const response = await fetch('/api/charge', {
        method: 'POST',
        headers: { 'Idempotency-Key': idempotencyKey },
        body: JSON.stringify({ card, total: flow.input.total }),
      });
      // Only a definite decline is a StepError.
      if (response.status === 402) throw new StepError('card', 'Your card was declined.');
      if (!response.ok) throw new Error('The payment was not confirmed.');
      return (await response.json()) as { id: string };
    },
    { strict: true },
  );
}
