import { click } from '../support/app';
import { expect } from 'vitest';
import { answer, renderSaved, Text } from './support';

export const errorWith = (fields) => Object.assign(new Error('Failed'), fields);
export const TIMEOUT = errorWith({ name: 'TimeoutError' });
export const DECLINED = errorWith({ status: 402 });
export const UNCERTAIN = [expect.stringContaining('may have gone through')];
export const EARLIER_REQUEST = [expect.stringContaining('earlier request')];
export const never = () => new Promise(() => {});

/** A flow whose commit gives `replies` in turn: an error, or a function to call. */
export async function startPayment(
  replies,
  { card, commit: options, props, wizard: wizardProps } = {},
) {
  const keys = [];
  async function flow({ step, commit }) {
    await step('card', Text, props?.() ?? {}, card ?? {});
    return commit(
      'pay',
      ({ idempotencyKey }) => {
        const reply = replies[keys.push(idempotencyKey) - 1] ?? (() => 'paid');
        return typeof reply === 'function' ? reply() : Promise.reject(reply);
      },
      options,
    );
  }
  const wizard = await renderSaved(flow, wizardProps);
  await answer('card', '4242');
  // Equal keys get equal numbers.
  return { ...wizard, keys, keyNumbers: () => keys.map((key) => [...new Set(keys)].indexOf(key)) };
}

export async function payAgainWith(card) {
  await click('Back');
  await answer('card', card);
}
