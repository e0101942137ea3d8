import { useState } from 'react';
import { Field, StepForm } from 'react-deferred-ui';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, it } from 'vitest';
import { click, fill } from '../support/app';
import { answer, renderSaved, shownStep, stored, Text } from '../wizard/support';
import { field, optionsOf, startStep } from './support';

const PASSWORD = 'correct horse';
const Password = (props) => <Field name="password" label="Password" type="password" {...props} />;

function ShownFirst() {
  const [type, setType] = useState('password');
  return (
    <StepForm>
      <input type="button" value="Before" onClick={() => setType('text')} />
      <Password key={type} type={type} />
      <Field name="note" label="Note" />
    </StepForm>
  );
}

function HiddenAgain() {
  const [isShown, setShown] = useState(true);
  return (
    <StepForm form={useForm()}>
      {isShown && <Password />}
      <input type="button" value="After" onClick={() => setShown(false)} />
      <Field name="note" label="Note" />
    </StepForm>
  );
}

function WithoutName() {
  const form = useForm({ defaultValues: { password: '' } });
  const render = ({ field: { value, onChange } }) => (
    <input aria-label="Password" type="password" {...{ value, onChange }} />
  );
  return (
    <StepForm form={form}>
      <Controller control={form.control} name="password" render={render} />
      <Field name="note" label="Note" />
    </StepForm>
  );
}

function FromState() {
  const [password, setPassword] = useState('');
  const [isShown, setShown] = useState(true);
  return (
    <StepForm read={(data) => ({ password, note: data.get('note') })}>
      {isShown && (
        <input
          aria-label="Password"
          type="password"
          onChange={({ target }) => setPassword(target.value)}
        />
      )}
      <input type="button" value="After" onClick={() => setShown(false)} />
      <Field name="note" label="Note" />
    </StepForm>
  );
}

it.each([
  ['Show is pressed before typing', ShownFirst, 'Before'],
  ['its react-hook-form field is hidden again', HiddenAgain, 'After'],
  ['a Controller passes no name', WithoutName],
  ['read returns it from state', FromState, 'After'],
])('no password is stored if %s', async (_, Step, button) => {
  const { reload } = await startStep(Step);
  if (button === 'Before') await click(button);
  await fill(field('Password'), PASSWORD);
  if (button === 'After') await click(button);
  await fill(field('Note'), 'kept');
  expect(stored()).not.toContain(PASSWORD);
  await click('Next');
  expect(stored()).not.toContain(PASSWORD);
  await reload();
  expect(field('Note')).toHaveValue('kept');
});

describe('after a step with a password', () => {
  async function start(password, next) {
    const SignIn = () => (
      <StepForm>
        <Password />
      </StepForm>
    );
    await renderSaved(async (flow) => [
      await next(flow, await flow.step('sign-in', SignIn)),
      await flow.step('last', Text),
    ]);
    await fill(field('Password'), password);
    await click('Next');
  }

  it('a later step that carries it along does not store it', async () => {
    const Review = ({ account }) => <StepForm read={() => ({ ...account, isSure: true })} />;
    await start(PASSWORD, (flow, account) => flow.step('review', Review, { account }));
    await click('Next');
    expect(shownStep()).toBe('last');
    expect(stored()).not.toContain(PASSWORD);
  });

  it('a short one does not erase a phone number that contains it', async () => {
    await start('1234', (flow) => flow.step('phone', Text));
    await answer('phone', '555 1234');
    expect(stored()).toContain('555 1234');
  });

  it("a commit's result stays stored", async () => {
    await start('1234', (flow) => flow.commit('order', () => ({ number: '1234' })));
    expect(stored()).toContain('{"number":"1234"}');
  });
});

it("leaves a card's number and code out of the draft", async () => {
  const { reload } = await startStep(() => (
    <StepForm>
      <Field name="number" label="Number" autoComplete="billing cc-number" />
      <Field name="code" label="Code" type="number" autoComplete="cc-csc" />
      <Field name="holder" label="Holder" />
    </StepForm>
  ));
  await fill(field('Number'), '4242424242424242');
  await fill(field('Code'), '737');
  await fill(field('Holder'), 'Ann');
  expect(stored()).not.toMatch(/42424242|\b737\b/);
  await reload();
  expect(field('Holder')).toHaveValue('Ann');
});

it.each([
  ['is stored beside a card', true, { method: 'card', url: '/bank' }, 'next'],
  ['is stored if it has the word under another name', false, { kind: 'card' }, 'next'],
  [
    "is not stored if it repeats the step's only entry",
    false,
    { payment: { method: 'card' } },
    'form',
  ],
])(
  "a secret step's result with the value of its select %s",
  async (_, hasCard, result, stepAfterReload) => {
    const Step = () => (
      <StepForm title="Step form">
        <Field name="method" label="Method" options={optionsOf('card')} />
        {hasCard && <Field name="number" label="Number" defaultValue="4242424242424242" />}
      </StepForm>
    );
    const { reload } = await startStep(Step, { secret: true, submit: () => result });
    await click('Next');
    await reload();
    expect(shownStep()).toBe(stepAfterReload);
  },
);
