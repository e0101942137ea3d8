// With `form`, react-hook-form owns the values. These components obey the rules of React Compiler.
import { screen } from '@testing-library/react';
import { Field, StepForm } from 'react-deferred-ui';
import {
  Controller,
  FormProvider,
  useFieldArray,
  useForm,
  useFormContext,
  useFormState,
} from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { button, click, fill } from '../support/app';
import { field, optionsOf, RETURNS, startStep, toggle, useLateData } from './support';

const refuseOnce = (fieldErrors) =>
  vi.fn().mockRejectedValueOnce(Object.assign(new Error(), { fieldErrors }));

function Registered() {
  const form = useForm();
  return (
    <StepForm form={form}>
      <p>* Required fields</p>
      <Field label="Name" {...form.register('name', { required: 'Required' })} />
      <Field label="Age" type="number" {...form.register('age')} />
      <Field
        label="Code"
        {...form.register('code', { setValueAs: (text) => text.toUpperCase() })}
      />
    </StepForm>
  );
}

it('keeps the rules and the types of registered Fields, and goes on after an invalid submit', async () => {
  const { finish } = await startStep(Registered);
  await click('Next');
  expect(field('Name')).toHaveAccessibleDescription('Required');
  expect(button('Next')).not.toHaveAttribute('aria-busy');
  await fill(field('Name'), 'Ann');
  await fill(field('Name'), '');
  expect(field('Name')).toBeInvalid();
  await fill(field('Name'), 'Ann');
  await fill(field('Age'), '40');
  await fill(field('Code'), 'ab');
  expect(await finish()).toEqual({ name: 'Ann', age: 40, code: 'AB' });
});

it('gives undefined for a registered number that is empty', async () => {
  const { finish } = await startStep(Registered);
  await fill(field('Name'), 'Ann');
  expect((await finish()).age).toBeUndefined();
});

function FromContext() {
  return (
    <StepForm form={useFormContext()}>
      <Field name="name" label="Name" />
    </StepForm>
  );
}
function WithProvider() {
  const form = useForm();
  return (
    <FormProvider {...form}>
      <FromContext />
    </FormProvider>
  );
}

it.each(['name', 'unknown'])(
  "can be submitted again after a server's error for '%s'",
  async (name) => {
    const { finish } = await startStep(WithProvider, { submit: refuseOnce({ [name]: 'In use' }) });
    await click('Next');
    expect(screen.getAllByText('In use')).toHaveLength(1);
    expect(await finish()).toEqual({ name: '' });
  },
);

function Conditional({ options }) {
  const form = useForm({ defaultValues: { hasPet: true, pet: 'Rex', id: 7 }, ...options });
  return (
    <StepForm form={form}>
      {({ values }) => (
        <>
          <Field name="hasPet" label="Has a pet" type="checkbox" />
          {values.hasPet && <Field name="pet" label="Pet" />}
          <Field name="id" label="Id" type="number" disabled={!values.hasPet} />
        </>
      )}
    </StepForm>
  );
}

it.each([
  [false, { hasPet: false, pet: 'Rex', id: 7 }],
  [true, { hasPet: false, id: 7 }],
])(
  'follows shouldUnregister: %s, and keeps a disabled value',
  async (shouldUnregister, expected) => {
    const { finish } = await startStep(() => <Conditional options={{ shouldUnregister }} />);
    await toggle('Has a pet');
    expect(await finish()).toEqual(expected);
  },
);

it("disables its Fields with useForm's disabled", async () => {
  function Step() {
    return <Conditional options={{ disabled: !useLateData() }} />;
  }
  const { receive } = await startStep(Step);
  expect(field('Pet')).toBeDisabled();
  await receive(true);
  expect(field('Pet')).toBeEnabled();
});

const RECORD = { name: 'Ann', role: 'editor', isActive: true, age: 40 };
function Profile({ options }) {
  const form = useForm(options);
  return (
    <StepForm form={form}>
      <Field name="name" label="Name" />
      <Field name="role" label="Role" options={optionsOf('admin', 'editor')} />
      <Field name="isActive" label="Active" type="checkbox" />
      <Field name="age" label="Age" type="number" />
    </StepForm>
  );
}
const loadRecord = async () => RECORD;
const WithAsyncDefaults = () => <Profile options={{ defaultValues: loadRecord }} />;
function WithValues() {
  return <Profile options={{ values: useLateData() }} />;
}

function Rows() {
  const form = useForm({ defaultValues: { rows: [{ text: 'a' }] } });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'rows' });
  return (
    <StepForm form={form}>
      {fields.map(({ id }, index) => (
        <Field key={id} name={`rows.${index}.text`} label={`Row ${index}`} />
      ))}
      <input type="button" value="Add" onClick={() => append({ text: '' })} />
      <input type="button" value="Remove" onClick={() => remove(0)} />
    </StepForm>
  );
}

const renderCity = ({ field: { name, value, onChange } }) => (
  <>
    <input type="button" value="Pick" onClick={() => onChange({ id: 2 })} />
    <input type="hidden" name={name} value={value.id} />
  </>
);
function AroundController() {
  const form = useForm({ defaultValues: { city: { id: 1 } } });
  return (
    <StepForm form={form}>
      <Field name="city" label="City">
        {() => <Controller name="city" control={form.control} render={renderCity} />}
      </Field>
    </StepForm>
  );
}

describe.each(RETURNS)('after %s', (_, leaveAndReturn) => {
  it.each([
    ['async defaultValues', WithAsyncDefaults],
    ['values', WithValues],
  ])('what was typed outranks %s', async (_, Step) => {
    const wizard = await startStep(Step);
    await wizard.receive(RECORD);
    await fill(field('Name'), 'Bea');
    await fill(field('Age'), '');
    await leaveAndReturn(wizard);
    await wizard.receive(RECORD);
    expect([field('Name').value, field('Age').value]).toEqual(['Bea', '']);
    expect(await wizard.finish()).toEqual({ ...RECORD, name: 'Bea', age: undefined });
  });

  it('shows the rows of a field array, and submits those that it shows', async () => {
    const wizard = await startStep(Rows);
    await click('Add');
    await fill(field('Row 1'), 'b');
    await leaveAndReturn(wizard);
    await click('Remove');
    await click('Add');
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['b', '']);
    expect(await wizard.finish()).toEqual({ rows: [{ text: 'b' }, { text: '' }] });
  });

  it("leaves a Controller's object alone", async () => {
    const wizard = await startStep(AroundController);
    await click('Pick');
    await leaveAndReturn(wizard);
    expect(await wizard.finish()).toEqual({ city: { id: 2 } });
  });
});

it.each(['Name', 'Active'])('keeps the focus on %s when the record arrives', async (label) => {
  const { receive } = await startStep(WithValues);
  field(label).focus();
  await receive(RECORD);
  expect(field(label)).toHaveFocus();
  expect(field('Role')).toHaveValue('editor');
});

function OwnMessage() {
  const form = useForm();
  const { errors } = useFormState({ control: form.control });
  return (
    <StepForm form={form}>
      <p>* Required fields</p>
      <input aria-label="Name" {...form.register('name')} />
      <p>{errors.name?.message}</p>
      <input aria-label="City" {...form.register('city', { required: 'Required' })} />
    </StepForm>
  );
}

it('adds a message unless the app shows it itself', async () => {
  await startStep(OwnMessage, { submit: refuseOnce({ name: 'In use' }) });
  await click('Next');
  expect(field('City')).toHaveAccessibleDescription('Required');
  await fill(field('City'), 'Oslo');
  await click('Next');
  expect(screen.getAllByText('In use')).toHaveLength(1);
});
