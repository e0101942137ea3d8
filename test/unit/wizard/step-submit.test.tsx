import { screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { click, escape, fill, flush, outcomeOf } from '../support/app';
import {
  answer,
  Bare,
  field,
  latest,
  openWizard,
  renderSaved,
  shownStep,
  stored,
  Text,
} from './support';

const edit = (id) => flush(() => latest.step.edit(id));

async function start(options, props) {
  const submit = vi.fn(options.submit);
  const wizard = await renderSaved(async ({ step }) => {
    await step('name', Text);
    const sent = await step('email', Text, {}, { ...options, submit });
    await step('code', Text);
    return sent;
  }, props);
  await answer('name', 'Ann');
  return { ...wizard, submit };
}

it.each([
  ['its result', (email) => ({ to: email }), { to: 'a@example.com' }],
  ['the value, if it gives none', () => {}, 'a@example.com'],
])('runs after validation, and answers with %s', async (_, send, expected) => {
  const { submit, onComplete } = await start({
    submit: send,
    validate: (text) => !text && 'Required',
  });
  await click('Next');
  expect(submit).not.toHaveBeenCalled();
  await answer('email', 'a@example.com');
  await click('Next');
  expect(onComplete).toHaveBeenCalledWith(expected);
});

it('runs again after Back, but not after a reload', async () => {
  const { submit, reload } = await start({ submit: () => 'sent' });
  await answer('email', 'a@example.com');
  await reload();
  await click('Back');
  await click('Next');
  expect([shownStep(), submit.mock.calls.length]).toEqual(['code', 2]);
});

it('shows a failure on the step, at its fields', async () => {
  const error = Object.assign(new Error('Invalid'), { fieldErrors: { text: ['Unknown address'] } });
  await start({ submit: () => Promise.reject(error) });
  await answer('email', 'typo');
  expect([field('email').value, latest.step.isBusy]).toEqual(['typo', false]);
  expect(field('email')).toHaveAccessibleDescription('Unknown address');
});

it('cannot be left while it runs, and asks again if the step was edited meanwhile', async () => {
  const request = createDeferred();
  const { call } = await openWizard(({ step }) =>
    step('email', Text, {}, { submit: () => request.promise }),
  );
  await answer('email', 'first');
  await escape();
  await fill(field('email'), 'second');
  await flush(request.resolve);
  expect([await outcomeOf(call), field('email').value, screen.queryByRole('alert')]).toEqual([
    'pending',
    'second',
    null,
  ]);
});

describe.each([
  ['', () => {}],
  [' after a reload', ({ reload }) => reload()],
])('a jump%s', (_, interrupt) => {
  it.each([
    ['passes with the earlier result', 'Ann', 'code'],
    ['stops at the step once an earlier answer has changed', 'Bea', 'email'],
  ])('%s', async (_, name, id) => {
    const wizard = await start({ submit: () => 'sent' });
    await answer('email', 'a@example.com');
    await edit('name');
    await interrupt(wizard);
    await answer('name', name);
    expect([shownStep(), wizard.submit.mock.calls.length]).toEqual([id, 1]);
  });
});

describe('with a secret step', () => {
  it.each([
    ['an id', '4242 4242 4242 4242', () => ({ id: 'pay_1' }), 'code'],
    ['an id that has a short secret in it by chance', '123', () => ({ id: 'pay9123x' }), 'code'],
    ['the secret', '4242 4242 4242 4242', (card) => ({ echo: [card] }), 'email'],
    [
      'the secret without its spaces',
      '4242 4242 4242 4242',
      () => 'card=4242424242424242',
      'email',
    ],
    ['a short secret in a sentence', '123', () => 'PIN 123 is right', 'email'],
    ['nothing', '123', () => {}, 'email'],
  ])(
    'a result of %s is stored only if it does not contain the secret',
    async (_, secret, submit, id) => {
      const { reload } = await start({ submit, secret: true });
      await answer('email', secret);
      expect(stored()).not.toMatch(/4242 ?4242|\b123\b/);
      await reload();
      expect(shownStep()).toBe(id);
    },
  );
});

it('does not ask for an uploaded file again after a reload', async () => {
  const upload = vi.fn(({ name }) => `/files/${name}`);
  const { reload, onComplete } = await renderSaved(async ({ step }) => {
    const url = await step('cv', Bare, {}, { submit: upload });
    await step('note', Text);
    return url;
  });
  await flush(() => latest.step.next(new File(['text'], 'cv.pdf')));
  await reload();
  await click('Next');
  expect([onComplete.mock.calls, upload.mock.calls.length]).toEqual([[['/files/cv.pdf']], 1]);
});
