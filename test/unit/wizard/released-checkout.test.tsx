// These records and keys were written by the release before `strict`.
import { screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { click, fakeTimers } from '../support/app';
import AT_BANK from './fixtures/format-1-checkout-at-bank.json';
import HALF_TYPED_HOOK_FORM from './fixtures/format-1-checkout-half-typed-hook-form.json';
import HALF_TYPED from './fixtures/format-1-checkout-half-typed.json';
import REFUSED from './fixtures/format-1-checkout-refused.json';
import UNANSWERED from './fixtures/format-1-checkout-unanswered.json';
import { createCheckout } from './released-checkout';
import { field, renderSaved } from './support';

const ORDER = {
  address: { city: 'Bergen' },
  count: 3,
  size: 2,
  speed: 'fast',
  extras: ['card'],
  note: 'Ring tw',
};
const resultWith = (isGift) => ({
  order: { ...ORDER, isGift },
  contact: { email: 'ann@exa', phone: '555' },
  receipt: 'paid',
});

async function open(record, options) {
  fakeTimers();
  vi.setSystemTime(Date.UTC(2026, 11, 24, 1));
  sessionStorage.setItem('wizard', JSON.stringify(record));
  const keys = [];
  const pay = ({ idempotencyKey }) => (keys.push(idempotencyKey), 'paid');
  return { keys, ...(await renderSaved(createCheckout(pay, options))) };
}

it('opens half-typed fields of every type', async () => {
  const { reload, onComplete } = await open(HALF_TYPED);
  await click('Next');
  await click('Next');
  await reload();
  expect(onComplete.mock.calls[0][0].order).toEqual({ ...ORDER, isGift: true });
});

it('opens half-typed fields of react-hook-form', async () => {
  const { onComplete } = await open(HALF_TYPED_HOOK_FORM);
  expect([field('Email').value, field('Phone').value]).toEqual(['ann@exa', '555']);
  await click('Next');
  expect(onComplete).toHaveBeenCalledWith(resultWith(false));
});

it.each([
  ['at the bank', AT_BANK, '9ba0fbd69055c3bd911f6cb70871938c', true],
  ['with an unanswered commit', UNANSWERED, 'f84c5c7dfb00debfdf20480562f38808', false],
])('goes on from a record that was saved %s, with its key', async (_, record, key, isGift) => {
  const { keys, onComplete } = await open(record);
  expect(keys).toEqual([key]);
  expect(onComplete).toHaveBeenCalledWith(resultWith(isGift));
});

it('opens after a refused commit, and retries with its key', async () => {
  const { keys, onComplete } = await open(REFUSED);
  expect(screen.getByRole('alert')).toHaveTextContent('Gateway Timeout');
  await click('Retry');
  expect(keys).toEqual(['937a0566a303d1f480736d572ed01631']);
  expect(onComplete).toHaveBeenCalledWith(resultWith(false));
});
