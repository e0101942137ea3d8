// These records and keys were written by the release that did not count attempts yet.
import { screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { click } from '../support/app';
import DURING_CHANGE from './fixtures/format-1-change.json';
import IN_FLIGHT from './fixtures/format-1-commit-in-flight.json';
import FAILED from './fixtures/format-1-failed-commit.json';
import { answer, field, renderSaved, shownStep, Text } from './support';

async function open(record, reply = () => 'paid') {
  sessionStorage.setItem('wizard', JSON.stringify(record));
  const pay = vi.fn(reply);
  const wizard = await renderSaved(async ({ step, load, commit }) => [
    await step('name', Text),
    await load('plans', () => ['Free', 'Pro']),
    await step('plan', Text),
    await step('review', Text),
    await commit('pay', pay),
  ]);
  return { ...wizard, keys: () => pay.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey) };
}

it('opens in the middle of a Change, and keeps its key after it has been saved again', async () => {
  const { keys, reload, onComplete } = await open(DURING_CHANGE);
  expect(field('name')).toHaveValue('Anna');
  await click('Next');
  await reload();
  await answer('review', 'ok');
  expect(keys()).toEqual(['ef29ef2e386bc6dcdbc6c1456d67d1aa']);
  expect(onComplete).toHaveBeenCalledWith(['Anna', ['Free', 'Pro'], 'Pro', 'ok', 'paid']);
});

it('opens after a failed commit, and retries with its key', async () => {
  const { keys } = await open(FAILED);
  expect([screen.getByRole('alert').textContent, keys()]).toEqual(['Declined', []]);
  await click('Retry');
  expect(keys()).toEqual(['de558ac96a458bdd1ee54e4c4395a617']);
});

it('repeats a commit that was in flight with its key, which an edit does not change', async () => {
  const { keys, reload } = await open(IN_FLIGHT, () => Promise.reject(new Error('Conflict')));
  await click('Back');
  await reload();
  expect(shownStep()).toBe('review');
  await answer('review', 'changed');
  expect(keys()).toEqual(Array(2).fill('9131edd0c8e8f0c257d2e5690f50df62'));
});
