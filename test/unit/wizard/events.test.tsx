import { StepError } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, flush } from '../support/app';
import { unhandledDuring } from '../support/promises';
import { answer, latest, renderSaved, Text } from './support';

it('reports what happens, in order and without any answer', async () => {
  const events = [];
  const pay = vi.fn().mockRejectedValueOnce(new StepError('name', 'PRIVATE'));
  const { reload, update } = await renderSaved(
    async ({ step, load, commit }) => {
      await step('name', Text, {}, { validate: (text) => !text && 'Required' });
      await load('plans', () => 'PRIVATE');
      await step('review', Text, {}, { submit: () => 'PRIVATE' });
      await commit('pay', pay);
    },
    { onEvent: (event) => events.push(event) },
  );
  const take = () =>
    events.splice(0).map((event) => Object.values(event).filter(Boolean).join(' '));
  const LOADED = ['answer name', 'start plans load', 'success plans load', 'step review name next'];

  await click('Next');
  await answer('name', 'PRIVATE');
  expect(take()).toEqual(['step name start', 'invalid name', ...LOADED]);
  for (const [cause, move] of [
    ['back', () => click('Back')],
    ['edit', () => flush(() => latest.step.edit('name'))],
    ['url', () => update({ stepId: 'name' })],
  ]) {
    await move();
    await click('Next');
    expect(take()).toEqual([`step name review ${cause}`, ...LOADED]);
  }
  await reload({ stepId: undefined });
  expect(take()).toEqual(['end dismissed unmount', 'resume', 'step review resume']);
  await click('Next');
  expect(take()).toEqual([
    ...['start review submit', 'success review submit', 'answer review'],
    ...['start pay commit', 'failure pay commit', 'step name review error'],
  ]);
  await click('Next');
  await click('Next');
  expect(take().slice(-2)).toEqual(['success pay commit', 'end resolved']);
});

it('goes on when onEvent throws, and reports the error', async () => {
  const bug = new Error('A bug');
  const onEvent = () => {
    throw bug;
  };
  const errors = await unhandledDuring(async () => {
    const { onComplete } = await renderSaved(({ step }) => step('a', Text), { onEvent });
    await answer('a', '1');
    expect(onComplete).toHaveBeenCalledWith('1');
  });
  expect(errors).toEqual([bug, bug, bug]);
});
