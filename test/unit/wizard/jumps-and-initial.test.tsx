import { describe, expect, it } from 'vitest';
import { click, flush } from '../support/app';
import { answer, latest, renderSaved, shownStep, Text } from './support';

const outline = ['kind', 'company', 'address', 'review'].map((id) => ({ id, label: `To ${id}` }));

async function signUp({ step }) {
  const kind = await step('kind', Text, {}, { initial: 'person' });
  if (kind === 'business') await step('company', Text, {}, { initial: '' });
  await step('address', Text, {}, { initial: 'Main Street' });
  await step('review', Text);
}

describe.each([
  ['a Change link', () => flush(() => latest.step.edit('kind'))],
  [
    'a Change link and a reload',
    async (app) => [await flush(() => latest.step.edit('kind')), await app.reload()],
  ],
])('after %s', (_, change) => {
  async function changeKind(kind) {
    // The URL passes two steps, which the user then has on the path without having submitted them.
    const app = await renderSaved(signUp, { stepId: 'review' });
    expect(shownStep()).toBe('review');
    await app.update({ stepId: undefined });
    await change(app);
    await answer('kind', kind);
  }

  it('stops at a step that is new on the path, although it has an initial', async () => {
    await changeKind('business');
    expect(shownStep()).toBe('company');
    await answer('company', 'Acme');
    expect(shownStep()).toBe('review');
  });

  it('passes a step on its initial if that step was on the path', async () => {
    await changeKind('student');
    expect(shownStep()).toBe('review');
  });
});

it('stops a jump by the outline at a step that is new on the path', async () => {
  async function flow({ step, input }) {
    await step('kind', Text);
    if (input.isBusiness) await step('company', Text, {}, { initial: '' });
    await step('review', Text);
  }
  const app = await renderSaved(flow, { outline, input: { isBusiness: false } });
  await answer('kind', 'any');
  await click(/To kind/);
  await app.update({ input: { isBusiness: true } });
  await click(/To review/);
  expect(shownStep()).toBe('company');
});
