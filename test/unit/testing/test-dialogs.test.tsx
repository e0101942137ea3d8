import { renderHook } from '@testing-library/react';
import { useAlert, useChoice, useConfirm, usePrompt } from 'react-deferred-ui';
import { createTestDialogs } from 'react-deferred-ui/testing';
import { expect, it, vi } from 'vitest';
import { acting, dismissed, outcomeOf, resolved } from '../support/app';

const choices = [
  { value: 'save', label: 'Save' },
  { value: false, label: 'Discard' },
];

function setUp(script) {
  const dialogs = createTestDialogs(script);
  const useAll = () => ({
    confirm: useConfirm(),
    prompt: usePrompt(),
    alert: useAlert(),
    choice: useChoice(),
  });
  const { result } = renderHook(useAll, { wrapper: dialogs.Provider });
  return {
    calls: dialogs.calls,
    ask: (kind, options) => outcomeOf(acting(result.current[kind])(options)),
  };
}

it.each([
  ['confirm', true, resolved(true)],
  ['confirm', false, dismissed('cancel')],
  ['prompt', 'Ann', resolved('Ann')],
  ['prompt', null, dismissed('cancel')],
  ['prompt', ({ title }) => `${title}!`, resolved('Title!')],
  ['prompt', async () => 'Later', resolved('Later')],
  ['alert', true, resolved(undefined)],
  ['choice', 'save', resolved('save')],
  ['choice', false, resolved(false)],
])('answers a %s with %s, and records the call once', async (kind, answer, outcome) => {
  const { ask, calls } = setUp({ [kind]: answer });
  const options = { title: 'Title', ...(kind === 'choice' && { choices }) };
  expect([await ask(kind, options), calls]).toEqual([outcome, [{ kind, options }]]);
});

it.each([true, false])(
  'meets the guards, and runs onConfirm only for a yes (%s)',
  async (answer) => {
    const onConfirm = vi.fn();
    await setUp({ confirm: answer }).ask('confirm', {
      title: 'Delete?',
      requireText: 'prod',
      acknowledge: 'Sure',
      onConfirm,
    });
    expect(onConfirm).toHaveBeenCalledTimes(Number(answer));
  },
);

it.each([
  ['validate', { validate: () => 'Taken' }],
  ['onConfirm', { onConfirm: () => Promise.reject(new Error('Taken')) }],
])('cancels after %s has failed, and records why', async (_, options) => {
  const { ask, calls } = setUp({ prompt: 'Ann' });
  expect(await ask('prompt', { title: 'Name', ...options })).toEqual(dismissed('cancel'));
  expect(calls[0].error.message).toBe('Taken');
});

it.each([
  ['has no answer', {}, 'the choice "Leave?" has no scripted answer'],
  [
    'cannot be given its answer',
    { choice: 'print' },
    'the choice "Leave?" cannot be answered with print',
  ],
])('rejects a call that %s, by name', async (_, script, message) => {
  const { error } = await setUp(script).ask('choice', { title: 'Leave?', choices });
  expect(error.message).toContain(message);
});
