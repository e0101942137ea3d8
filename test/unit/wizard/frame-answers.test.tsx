import { screen } from '@testing-library/react';
import { Field, StepForm } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { click, fill, flush } from '../support/app';
import { answer, field, latest, renderSaved, Text } from './support';

function watchFrame() {
  const renders = [];
  function frame({ step, answers, children }) {
    renders.push({ id: step?.id, answers });
    return children;
  }
  return { frame, renders, answers: () => renders.at(-1).answers };
}

async function threeSteps({ step, scope }) {
  await step('a', Text);
  await scope('row').step('b', Text);
  await step('c', Text);
}

it('gives a frame the answers before the step on screen, also after Back and a reload', async () => {
  const { frame, answers } = watchFrame();
  const app = await renderSaved(threeSteps, { frame });
  expect(answers()).toEqual({});
  await answer('a', 'one');
  await answer('row/b', 'two');
  expect(answers()).toEqual({ a: 'one', 'row/b': 'two' });
  await app.reload();
  expect(answers()).toEqual({ a: 'one', 'row/b': 'two' });
  await click('Back');
  expect(answers()).toEqual({ a: 'one' });
});

it('never renders a step without the answers before it, and does not render for typing', async () => {
  const { frame, renders } = watchFrame();
  await renderSaved(threeSteps, { frame });
  await answer('a', 'one');
  await answer('row/b', 'two');
  const count = renders.length;
  await fill(field('c'), 'typing');
  expect(renders).toHaveLength(count);
  await flush(() => latest.step.edit('a'));
  for (const { answers } of renders.filter(({ id }) => id === 'c'))
    expect(answers).toEqual({ a: 'one', 'row/b': 'two' });
});

it('gives the answers while a resumed wizard is still loading', async () => {
  const { frame, answers } = watchFrame();
  async function flow({ step, load }) {
    await step('a', Text);
    await load('slow', () => new Promise(() => {}));
  }
  const app = await renderSaved(flow, { frame });
  await answer('a', 'one');
  expect(answers()).toEqual({});
  await app.reload();
  expect(answers()).toEqual({ a: 'one' });
});

it('leaves out a secret step, and each answer that contains a password', async () => {
  const Account = () => (
    <StepForm>
      <Field name="email" label="Email" defaultValue="ann@example.com" />
      <Field name="password" label="Password" type="password" />
    </StepForm>
  );
  async function flow({ step }) {
    await step('code', Text, {}, { secret: true });
    await step('account', Account);
    await step('hint', Text);
    await step('name', Text);
    await step('review', Text);
  }
  const { frame, answers } = watchFrame();
  await renderSaved(flow, { frame });
  await answer('code', '123456');
  await fill(screen.getByLabelText('Password'), 'correct horse');
  await click('Next');
  await answer('hint', 'It is correct horse');
  await answer('name', 'Ann');
  expect(answers()).toEqual({ name: 'Ann' });
});
