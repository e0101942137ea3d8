// What the user sees is what is sent.
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, useState } from 'react';
import { createDeferred, Field, StepForm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, escape, fill, flush, withRenderErrors } from '../support/app';
import { field, openForm, optionsOf, startStep, toggle } from './support';

const ROLES = optionsOf('admin', 'editor');
const Tags = ({ value, onChange, ...props }) => (
  <button type="button" {...props} onClick={() => onChange([...value, { id: value.length }])}>
    {value.length} tags
  </button>
);

describe('a record that arrives late', () => {
  const RECORD = {
    name: 'Ann',
    role: 'editor',
    isActive: true,
    plan: 'editor',
    areas: ['admin'],
    tags: [{ id: 7 }],
  };
  const fields = (user) => (
    <>
      <Field name="name" label="Name" defaultValue={user?.name} />
      <Field name="role" label="Role" options={ROLES} defaultValue={user?.role} />
      <Field name="isActive" label="Active" type="checkbox" defaultValue={user?.isActive} />
      <Field name="plan" label="Plan" type="radio" options={ROLES} defaultValue={user?.plan} />
      <Field
        name="areas"
        label="Areas"
        type="checkbox"
        options={ROLES}
        defaultValue={user?.areas}
      />
      <Field
        name="tags"
        label="Tags"
        defaultValue={user?.tags ?? []}
        render={(props) => <Tags {...props} />}
      />
    </>
  );

  it('fills every type of field, and calls no onChange', async () => {
    const onChange = vi.fn();
    const { receive, submit } = await openForm(fields, { onChange });
    await receive(RECORD);
    expect(await submit()).toEqual(RECORD);
    expect(onChange).not.toHaveBeenCalled();
  });

  it.each(['Name', 'Role', 'Active'])('leaves the focus on %s', async (label) => {
    const { receive } = await openForm(fields);
    field(label).focus();
    await receive(RECORD);
    expect(field(label)).toHaveFocus();
  });

  it('does not replace an edit, and is not undone by undefined', async () => {
    const { receive, submit } = await openForm(fields);
    await fill(field('Name'), 'Mine');
    await receive(RECORD);
    await receive(undefined);
    expect(await submit()).toMatchObject({ name: 'Mine', role: 'editor', isActive: true });
  });

  it('is followed although the options came first', async () => {
    const { receive, submit } = await openForm((data) => (
      <Field name="role" label="Role" options={data?.roles ?? []} defaultValue={data?.role} />
    ));
    await flush(() => fireEvent.keyDown(field('Role')));
    await receive({ roles: ROLES });
    await receive({ roles: ROLES, role: 'editor' });
    expect(await submit()).toEqual({ role: 'editor' });
  });

  it('comes back on a reset, which also clears the errors', async () => {
    const { receive, submit } = await openForm(fields, {
      validate: ({ name }) => ({ name: !name && 'Required' }),
    });
    await receive(RECORD);
    await fill(field('Name'), '');
    await toggle('Active');
    await click('Tags');
    await click('OK');
    await flush(() => field('Name').form.reset());
    expect(screen.queryByText('Required')).toBeNull();
    expect(await submit()).toEqual(RECORD);
  });
});

it('stops following a default that is new in every render', async () => {
  let renders = 0;
  const { submit } = await openForm(() => () => (
    <Field name="id" label="Id" defaultValue={`id ${++renders}`} />
  ));
  const shown = field('Id').value;
  expect(await submit()).toEqual({ id: shown });
});

it('goes on following a default that is derived from what the user types', async () => {
  function Fields() {
    const [name, setName] = useState('');
    return (
      <>
        <Field name="name" label="Name" onChange={({ target }) => setName(target.value)} />
        <Field name="slug" label="Slug" defaultValue={name.toLowerCase()} />
      </>
    );
  }
  await openForm(() => <Fields />);
  await userEvent.type(field('Name'), 'Acme Limited');
  expect(field('Slug')).toHaveValue('acme limited');
});

describe('a select whose default is not among its options', () => {
  const select = (options = optionsOf('Oslo')) => (
    <Field name="city" label="City" options={options} defaultValue="Tokyo" />
  );

  it('shows no choice and gives undefined', async () => {
    const { submit } = await openForm(select);
    expect(field('City').selectedIndex).toBe(-1);
    expect(await submit()).toStrictEqual({ city: undefined });
  });

  it('shows the default when its option arrives, and the first option if that goes again', async () => {
    const { receive } = await openForm(select);
    await receive(optionsOf('Oslo', 'Tokyo'));
    expect(field('City')).toHaveValue('Tokyo');
    await receive(optionsOf('Oslo'));
    expect(field('City')).toHaveValue('Oslo');
  });

  it("keeps the user's choice when that option arrives", async () => {
    const { receive } = await openForm(select);
    await fill(field('City'), 'Oslo');
    await receive(optionsOf('Oslo', 'Tokyo'));
    expect(field('City')).toHaveValue('Oslo');
  });
});

it.each([
  ['a ticked, disabled checkbox', { type: 'checkbox', disabled: true, defaultValue: true }, true],
  ['a disabled text', { disabled: true, defaultValue: 'a' }, undefined],
  ['an empty default that no option has', { options: ROLES, defaultValue: '' }, 'admin'],
  [
    'a group of one checkbox',
    { type: 'checkbox', options: [{ value: 1, label: 'One' }], defaultValue: [1] },
    [1],
  ],
  ['a group with nothing ticked', { type: 'checkbox', options: ROLES }, []],
])('reads %s', async (_, props, value) => {
  const { submit } = await openForm(() => <Field name="x" label="X" {...props} />);
  expect(await submit()).toStrictEqual({ x: value });
});

it('takes a large index for an id, and any word for a name', async () => {
  const names = ['prices[4000000000].net', 'constructor', '__proto__.x'];
  const { submit } = await openForm(() =>
    names.map((name) => <Field key={name} name={name} label={name} defaultValue="1" />),
  );
  expect(JSON.stringify(await submit())).toBe(
    '{"prices":{"4000000000":{"net":"1"}},"constructor":"1","__proto__":{"x":"1"}}',
  );
  expect({}).not.toHaveProperty('x');
});

describe('a number that cannot be read', () => {
  const fields = () => (
    <>
      <Field name="count" label="Count" type="number" defaultValue="many">
        <textarea />
      </Field>
      <button formNoValidate>Skip</button>
    </>
  );

  it('is an error at its field', async () => {
    await openForm(fields);
    await click('OK');
    expect(field('Count')).toHaveAccessibleDescription('Enter a number.');
  });

  it('gives undefined with formNoValidate, and is left to read', async () => {
    const { call } = await openForm(fields);
    await click('Skip');
    expect(await call).toStrictEqual({ count: undefined });
    expect(await (await openForm(fields, { read: (data) => data.get('count') })).submit()).toBe(
      'many',
    );
  });
});

describe('locked fields', () => {
  const fields = (props) => (
    <>
      <Field name="name" label="Name" defaultValue="Ann" {...props} />
      <Field name="role" label="Role" options={ROLES} {...props} />
      <Field name="isActive" label="Active" type="checkbox" {...props} />
      <Field
        name="tags"
        label="Tags"
        defaultValue={[]}
        render={(it) => <Tags {...it} />}
        {...props}
      />
    </>
  );
  async function editAll() {
    await fill(field('Name'), 'Bea');
    await fill(field('Role'), 'editor');
    await toggle('Active');
    await click('Tags');
    return [
      field('Name').value,
      field('Role').value,
      field('Active').checked,
      field('Tags').textContent,
    ];
  }
  const UNCHANGED = ['Ann', 'admin', false, '0 tags'];

  it('readOnly keeps the value of any type', async () => {
    const { submit } = await openForm(fields, {}, { readOnly: true });
    expect(await editAll()).toEqual(UNCHANGED);
    expect(await submit()).toEqual({ name: 'Ann', role: 'admin', isActive: false, tags: [] });
  });

  it.each([
    ['a write', 'submit', UNCHANGED],
    ['no validation', 'validate', ['Bea', 'editor', true, '1 tags']],
  ])('%s locks them', async (_, action, expected) => {
    await openForm(fields, { [action]: () => createDeferred().promise });
    await click('OK');
    expect(await editAll()).toEqual(expected);
  });

  it("a step's submit locks them", async () => {
    await startStep(() => <StepForm>{fields()}</StepForm>, {
      submit: () => createDeferred().promise,
    });
    await click('Next');
    expect(await editAll()).toEqual(UNCHANGED);
  });
});

describe('render', () => {
  it('takes a change event, and gives its value the type of the field', async () => {
    const { submit } = await openForm(() => (
      <>
        <Field
          name="count"
          label="Count"
          type="number"
          defaultValue=""
          render={(props) => <input {...props} />}
        />
        <Field
          name="isOn"
          label="On"
          defaultValue={false}
          render={({ value, ...props }) => <input type="checkbox" checked={value} {...props} />}
        />
      </>
    ));
    await fill(field('Count'), '3');
    await toggle('On');
    expect(await submit()).toEqual({ count: 3, isOn: true });
  });

  it('needs a defaultValue', () =>
    withRenderErrors(() =>
      expect(() => render(<Field name="a" label="A" render={() => null} />)).toThrow(
        'defaultValue',
      ),
    ));

  it('is named by the warning for a child without an input', async () => {
    await openForm(() => (
      <Field name="a" label="A">
        <div />
      </Field>
    ));
    expect(takeConsole()).toEqual([expect.stringContaining('render')]);
  });
});

it('sends what a ref has written without an event, and does not replace it with a late default', async () => {
  const ref = createRef();
  const { receive, submit } = await openForm((name) => (
    <Field ref={ref} name="name" label="Name" defaultValue={name} />
  ));
  ref.current.value = 'Autofill';
  await receive('Late');
  expect(await submit()).toEqual({ name: 'Autofill' });
});

it('gives function children the current values, and a Field that keeps its identity', async () => {
  const { call } = await openForm(() => ({ Field, values }) => (
    <>
      <Field name="isBusiness" label="Business" type="checkbox" />
      {values.isBusiness && <Field name="company" label="Company" />}
    </>
  ));
  await toggle('Business');
  await userEvent.type(field('Company'), 'Acme');
  await userEvent.keyboard('{Enter}');
  expect(await call).toEqual({ isBusiness: true, company: 'Acme' });
});

describe('isDirty', () => {
  it.each([
    ['a record has arrived', ({ receive }) => receive('Bea'), false],
    ['an edit', () => fill(field('Name'), 'Bea'), true],
    ['an edit was undone', () => userEvent.type(field('Name'), 'x{Backspace}'), false],
    [
      'a key after a late record',
      async ({ receive }) => [await receive('Bea'), fireEvent.keyDown(field('Name'))],
      false,
    ],
  ])('after %s', async (_, act, isDirty) => {
    const beforeDismiss = vi.fn();
    await act(
      await openForm(
        (name) => <Field name="name" label="Name" defaultValue={name} />,
        { beforeDismiss },
        'Ann',
      ),
    );
    await escape();
    expect(beforeDismiss).toHaveBeenCalledWith({ isDirty });
  });
});
