import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, flush } from '../support/app';
import { answer, latest, renderWizard, Text } from './support';

const cancel = () => screen.queryByRole('button', { name: 'Cancel' });
const failsWith =
  (error) =>
  async ({ step, commit }) => {
    await step('a', Text);
    await commit('pay', () => Promise.reject(error));
  };

it('has no Cancel on a step, and still lets the step dismiss the wizard', async () => {
  const { onDismiss } = await renderWizard(failsWith(), { dismissible: false });
  expect(cancel()).toBeNull();
  await flush(latest.step.dismiss);
  expect(onDismiss).toHaveBeenCalledWith('cancel');
});

it('has no Cancel while it loads', async () => {
  await renderWizard(({ load }) => load('slow', () => new Promise(() => {})), {
    dismissible: false,
  });
  expect(screen.getByRole('status')).toHaveTextContent('Loading…');
  expect(cancel()).toBeNull();
});

it('has no Cancel on a refusal', async () => {
  const refusal = Object.assign(new Error('No.'), { status: 400 });
  await renderWizard(failsWith(refusal), { dismissible: false });
  await answer('a', 'x');
  expect(screen.getByRole('alert')).toHaveTextContent('No.');
  expect(cancel()).toBeNull();
});

it('has Cancel on a failure while a request is unanswered, and only there', async () => {
  const flow = failsWith(new TypeError('Failed to fetch'));
  const { onDismiss } = await renderWizard(flow, { dismissible: false });
  await answer('a', 'x');
  await click('Back');
  expect(cancel()).toBeNull();
  await click('Next');
  expect(takeConsole()).toHaveLength(2);
  await click('Cancel');
  expect(onDismiss).toHaveBeenCalledWith('cancel');
});
