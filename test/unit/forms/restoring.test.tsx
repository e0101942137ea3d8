import { screen } from '@testing-library/react';
import { useState } from 'react';
import { Field, StepForm } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import { click, fill, flush } from '../support/app';
import { latest, renderSaved, shownStep, stored, Text } from '../wizard/support';

const field = (name) => screen.getByLabelText(name);
const tick = (name) => flush(() => field(name).click());

function start(Fields, formProps, options) {
  function Step({ step }) {
    latest.step = step;
    return (
      <StepForm title="Step form" {...formProps}>
        <Fields />
      </StepForm>
    );
  }
  return renderSaved(async ({ step }) => [
    await step('form', Step, {}, options ?? {}),
    await step('next', Text),
  ]);
}

const WithFields = () => (
  <>
    <Field name="price" label="Price" type="number" />
    <Field name="news" label="News" type="checkbox" defaultValue />
    <Field
      name="size"
      label="Size"
      options={['S', 'L'].map((value) => ({ value, label: value }))}
    />
  </>
);
const WithBareInputs = () => (
  <>
    <input name="price" aria-label="Price" />
    <input name="news" aria-label="News" type="checkbox" defaultChecked />
    <select name="size" aria-label="Size">
      <option>S</option>
      <option>L</option>
    </select>
  </>
);

describe.each([
  ['Back', async () => [await click('Next'), await click('Back')]],
  ['a reload', ({ reload }) => reload()],
])('after %s', (_, leaveAndReturn) => {
  it.each([
    ['Fields', WithFields, {}],
    ['Fields in a form with read', WithFields, { read: () => 'something else' }],
    ['bare inputs', WithBareInputs, {}],
  ])('%s are as they were typed', async (_, Fields, formProps) => {
    const wizard = await start(Fields, formProps);
    await fill(field('Price'), '007');
    await tick('News');
    await fill(field('Size'), 'L');
    await leaveAndReturn(wizard);
    expect([field('Price').value, field('News').checked, field('Size').value]).toEqual([
      '007',
      false,
      'L',
    ]);
  });
});

it('restores a field that a restored checkbox reveals, and leaves a controlled input alone', async () => {
  function Fields() {
    const [hasCompany, setHasCompany] = useState(false);
    const [code, setCode] = useState('');
    return (
      <>
        <input
          name="has"
          aria-label="Company?"
          type="checkbox"
          onChange={({ target }) => setHasCompany(target.checked)}
        />
        {hasCompany && <input name="company" aria-label="Company" />}
        <input
          name="code"
          aria-label="Code"
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
      </>
    );
  }
  const { reload } = await start(Fields);
  await tick('Company?');
  await fill(field('Company'), 'Acme');
  await fill(field('Code'), '12');
  await reload();
  expect([field('Company').value, field('Code').value]).toEqual(['Acme', '']);
});

it("starts a Field from the step's initial", async () => {
  await start(WithFields, {}, { initial: { price: 5, news: false } });
  expect([field('Price').value, field('News').checked]).toEqual(['5', false]);
});

it('stores no bare input that read leaves out', async () => {
  await start(WithBareInputs, { read: (data) => data.get('size') });
  await fill(field('Price'), 'private');
  expect(stored()).not.toContain('private');
});

it('never stores a password, also while it is shown, and keeps the fields beside it', async () => {
  const { reload } = await start(() => (
    <>
      <Field name="email" label="Email" />
      <Field name="password" label="Password" type="password" />
    </>
  ));
  await fill(field('Email'), 'a@example.com');
  await fill(field('Password'), 'hunter');
  field('Password').type = 'text';
  await fill(field('Password'), 'hunter2');
  expect(stored()).not.toContain('hunter');
  await click('Next');
  expect(stored()).not.toContain('hunter');
  await reload();
  expect([shownStep(), field('Email').value, field('Password').value]).toEqual([
    'form',
    'a@example.com',
    '',
  ]);
});

it('saves a control that changes only a hidden input, without a blur', async () => {
  function Picker({ name, defaultValue }) {
    const [value, setValue] = useState(defaultValue ?? '');
    return (
      <>
        <button type="button" onClick={() => setValue('red')}>
          Pick {value}
        </button>
        <input type="hidden" name={name} value={value} />
      </>
    );
  }
  const { reload } = await start(() => (
    <Field name="colour" label="Colour">
      <Picker />
    </Field>
  ));
  await click('Pick');
  await reload();
  expect(screen.getByText('Pick red')).toBeVisible();
});
