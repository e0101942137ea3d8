// @vitest-environment node
import { StepError } from 'react-deferred-ui/headless';
import { runFlow } from 'react-deferred-ui/testing';
import { expect, it } from 'vitest';

const Step = () => null;

async function signUp(flow) {
  const email = await flow.step('email', Step, {}, { validate: (text) => !text && 'Required' });
  const plans = await flow.load('plans', () => flow.input.plans);
  const plan = await flow
    .scope('billing')
    .step('plan', Step, { plans }, { submit: (name) => name.toUpperCase() });
  await flow.redirect('bank', 'https://bank.example');
  await flow.load('status', () => {
    if (email === 'taken') throw new StepError('email', 'In use');
  });
  await flow.commit('create', () => flow.input.create?.());
  await flow.step('thanks', Step, {}, { final: true });
  return { email, plan };
}

const input = { plans: ['free', 'pro'] };
const answers = { email: 'a@example.com', 'billing/plan': ({ plans }) => plans[1] };

it('runs a flow without a DOM, and lists the steps that were asked', async () => {
  expect(await runFlow(signUp, { answers, input })).toEqual({
    outcome: { status: 'resolved', value: { email: 'a@example.com', plan: 'PRO' } },
    steps: ['email', 'billing/plan', 'thanks'],
  });
});

it.each([
  ['has no answer', { email: 'a' }, "step 'billing/plan' has no answer"],
  ['does not validate', { ...answers, email: '' }, "step 'email' refused its answer: Required"],
  [
    'is objected to by the server',
    { ...answers, email: 'taken' },
    "step 'email' refused its answer: In use",
  ],
])('rejects with the id of a step that %s', (_, script, message) =>
  expect(runFlow(signUp, { answers: script, input })).rejects.toThrow(message),
);

it('lets a function answer again after a StepError', async () => {
  const emails = ['taken', 'free'];
  const { steps } = await runFlow(signUp, {
    answers: { ...answers, email: () => emails.shift() },
    input,
  });
  expect(steps).toEqual(['email', 'billing/plan', 'email', 'billing/plan', 'thanks']);
});

it('gives the failure of a commit as the outcome', async () => {
  const error = new TypeError('Failed to fetch');
  const { outcome } = await runFlow(signUp, {
    answers,
    input: { ...input, create: () => Promise.reject(error) },
  });
  expect(outcome).toEqual({ status: 'rejected', error });
});
