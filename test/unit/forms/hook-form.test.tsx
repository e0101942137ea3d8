import { screen } from '@testing-library/react';
import { DialogForm, Field, StepError, StepForm } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';
import { expect, it, vi } from 'vitest';
import { click, fill, flush, renderApp } from '../support/app';
import { renderSaved, stored, Text } from '../wizard/support';

const field = (name) => screen.getByLabelText(name);
let form;

/** Refuses an empty name, and gives the name in capitals. */
const resolver = (values) =>
  values.name
    ? { values: { ...values, name: values.name.toUpperCase() }, errors: {} }
    : { values: {}, errors: { name: { type: 'required', message: 'Enter a name.' } } };

function Fields() {
  return (
    <>
      <Field name="name" label="Name" />
      <Field name="address.isHome" label="Home" type="checkbox" />
      <input aria-label="Note" {...form.register('note')} />
      <input aria-label="Password" type="password" {...form.register('password')} />
    </>
  );
}

function Step() {
  form = useForm({ resolver, defaultValues: { name: '', note: 'none' } });
  return (
    <StepForm form={form}>
      <Fields />
    </StepForm>
  );
}

const start = (check = () => {}) =>
  renderSaved(async ({ step, load }) => {
    const values = await step('form', Step);
    await load('check', () => check(values));
    await step('next', Text);
    return values;
  });

it('validates, and supplies the values of Fields and of registered inputs', async () => {
  const { onComplete } = await start();
  await click('Next');
  expect(field('Name')).toHaveAccessibleDescription('Enter a name.');
  await fill(field('Name'), 'Ann');
  expect(field('Name')).toBeValid();
  await click('Next');
  await click('Next');
  expect(onComplete).toHaveBeenCalledWith({
    name: 'ANN',
    address: { isHome: false },
    note: 'none',
    password: '',
  });
});

it.each([
  ['Back', async () => [await click('Next'), await click('Back')]],
  ['a reload', ({ reload }) => reload()],
])(
  "restores what was typed, and not the resolver's output, after %s",
  async (_, leaveAndReturn) => {
    const wizard = await start();
    await fill(field('Name'), 'Ann');
    await fill(field('Note'), 'Hello');
    await fill(field('Password'), 'hunter2');
    await flush(() => field('Home').click());
    await leaveAndReturn(wizard);
    expect([field('Name').value, field('Note').value, field('Home').checked]).toEqual([
      'Ann',
      'Hello',
      true,
    ]);
    expect([form.getValues('name'), stored().includes('hunter2')]).toEqual(['Ann', false]);
  },
);

it('shows and saves a value that the app sets', async () => {
  await start();
  await flush(() => form.setValue('name', 'Set'));
  expect([field('Name').value, stored()]).toEqual(['Set', expect.stringContaining('Set')]);
});

it("gives a server's objection to setError, and clears it on a change", async () => {
  await start(({ name }) => {
    if (name === 'TAKEN') throw new StepError('form', { name: 'In use.' });
  });
  await fill(field('Name'), 'taken');
  await click('Next');
  expect(form.getFieldState('name').error.message).toBe('In use.');
  expect(field('Name')).toHaveAccessibleDescription('In use.');
  await fill(field('Name'), 'free');
  expect([form.getFieldState('name').error, field('Name').ariaInvalid]).toEqual([undefined, null]);
});

it('works in a DialogForm', async () => {
  const submit = vi.fn(() => 'saved');
  const call = renderApp().open(function Edit() {
    form = useForm({ resolver, defaultValues: { name: 'Ann' } });
    return (
      <DialogForm title="Edit" form={form} submit={submit}>
        <Fields />
      </DialogForm>
    );
  });
  await flush();
  await click('OK');
  expect([await call, submit.mock.calls[0][0].name]).toEqual(['saved', 'ANN']);
});
