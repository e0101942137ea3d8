import { fireEvent, render, screen } from '@testing-library/react';
import { Button, createDeferred, DialogForm, Field } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import {
  button,
  click,
  escape,
  fill,
  flush,
  outcomeOf,
  renderApp,
  resolved,
  withRenderErrors,
} from '../support/app';

const field = (name) => screen.getByLabelText(name);
const options = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];
const openForm = (children, props, providerProps) =>
  renderApp(providerProps).open(() => (
    <DialogForm title="Edit" {...props}>
      {children}
    </DialogForm>
  ));
const nameAndCity = (
  <>
    <Field name="name" label="Name" hint="In full" />
    <Field name="address.city" label="City" />
  </>
);

it.each([
  ['text', { defaultValue: 'Ann' }, 'Ann'],
  ['an empty number', { type: 'number' }, undefined],
  ['a number', { type: 'number', defaultValue: 0 }, 0],
  ['an unticked checkbox', { type: 'checkbox' }, false],
  ['a ticked checkbox', { type: 'checkbox', defaultValue: true }, true],
  ['a textarea', { type: 'textarea', defaultValue: 'a' }, 'a'],
  ['a select', { options, defaultValue: 2 }, 2],
  ['a multiple select', { options, multiple: true, defaultValue: [2] }, [2]],
  ['a select with option elements', { type: 'select', children: <option>a</option> }, 'a'],
  ['a radio group', { type: 'radio', options, defaultValue: 2 }, 2],
  ['a radio group without a choice', { type: 'radio', options }, undefined],
  ['an untouched file field', { type: 'file' }, undefined],
  ['a wrapped control', { defaultValue: 'a', children: <textarea /> }, 'a'],
  [
    'a control from a function',
    { type: 'number', defaultValue: 3, children: (control) => <input {...control} /> },
    3,
  ],
])('reads %s as a typed value', async (_, props, value) => {
  const call = openForm(<Field name="x" label="X" {...props} />);
  expect(field('X')).toBeInTheDocument();
  await click('OK');
  expect(await call).toStrictEqual({ x: value });
});

it('nests the names of Fields, and leaves those of bare inputs alone', async () => {
  const call = openForm(
    <>
      <Field name="items[0].qty" label="Quantity" type="number" defaultValue={2} />
      <Field name="address.city" label="City" defaultValue="Oslo" />
      {['a', 'b'].map((tag) => (
        <Field key={tag} name="tags" label={tag} type="checkbox" value={tag} defaultValue={['b']} />
      ))}
      <input name="bare.name" defaultValue="flat" />
    </>,
  );
  await click('OK');
  expect(await call).toEqual({
    items: [{ qty: 2 }],
    address: { city: 'Oslo' },
    tags: ['b'],
    'bare.name': 'flat',
  });
});

it("answers with submit's result, cannot be left meanwhile, and keeps the fields after a failure", async () => {
  const request = createDeferred();
  const submit = vi.fn(() => 'saved').mockReturnValueOnce(request.promise);
  const call = openForm(nameAndCity, {
    submit,
    submitLabel: 'Save',
    tone: 'danger',
    footer: <Button>Help</Button>,
  });
  expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
    'Cancel',
    'Help',
    'Save',
  ]);
  await fill(field('Name'), 'Ann');
  await click('Save');
  await escape();
  expect([button('Save').ariaBusy, button('Save').dataset.variant]).toEqual(['true', 'danger']);
  await flush(() => request.reject(new Error('Offline')));
  expect([screen.getByRole('alert').textContent, field('Name').value]).toEqual(['Offline', 'Ann']);
  await click('Save');
  expect(await outcomeOf(call)).toEqual(resolved('saved'));
});

it('submits nothing that the user has changed during the validation', async () => {
  const [check, submit] = [createDeferred(), vi.fn()];
  openForm(nameAndCity, { submit, validate: () => check.promise });
  await click('OK');
  await fill(field('Name'), 'Ann');
  await flush(check.resolve);
  expect([submit.mock.calls, screen.queryByRole('alert')]).toEqual([[], null]);
});

describe('errors', () => {
  const required = z.string().min(1, 'Required');
  const validate = z.object({ name: required, address: z.object({ city: required }) });

  it('show under their fields, with a summary only for several, and go when a field is changed', async () => {
    openForm(nameAndCity, { validate });
    await click('OK');
    expect(screen.getAllByRole('link')).toHaveLength(2);
    expect(field('Name')).toHaveAccessibleDescription('In full Required');
    await fill(field('Name'), 'Ann');
    expect([
      screen.queryByRole('link'),
      field('Name').ariaInvalid,
      field('City').ariaInvalid,
    ]).toEqual([null, null, 'true']);
    expect(field('Name')).toHaveFocus();
  });

  it.each([
    ['by the focus moving to the field', () => button('OK').focus(), 0],
    ['by an alert, if the field has the focus already', () => field('Name').focus(), 1],
  ])('are spoken once: %s', async (_, focus, alerts) => {
    openForm(nameAndCity, { validate });
    await flush(focus);
    await flush(() => fireEvent.submit(document.querySelector('form')));
    expect(field('Name')).toHaveFocus();
    expect(screen.queryAllByRole('alert')).toHaveLength(alerts);
  });

  it('show under a bare input too', async () => {
    openForm(
      <label>
        Name <input name="name" />
      </label>,
      { validate: () => ({ name: 'Required' }) },
    );
    await click('OK');
    expect(screen.getByText('Name').nextElementSibling).toHaveTextContent('Required');
  });
});

it('is built from parts that can be replaced one by one', async () => {
  const components = {
    button: ({ variant, isBusy, isQuiet, ...props }) => <button data-mine={variant} {...props} />,
    input: (props) => <input data-mine {...props} />,
  };
  openForm(nameAndCity, { footer: <Button>Help</Button> }, { components });
  expect([
    button('Help').dataset.mine,
    button('OK').dataset.mine,
    field('Name').dataset.mine,
  ]).toEqual(['secondary', 'primary', 'true']);
  expect(document.querySelector('dialog.rdu-modal .rdu-actions')).toContainElement(button('OK'));
});

it.each([
  ['a DialogForm outside a dialog', <DialogForm key="1" title="Edit" />, 'useDialog()'],
  ['a Field without a name', <Field key="2" label="Name" />, 'has no name'],
  [
    'a radio group without options',
    <Field key="3" name="a" label="A" type="radio" />,
    'has no options',
  ],
])('names the fix for %s', (_, element, message) =>
  withRenderErrors(() => expect(() => render(element)).toThrow(message)),
);

it.each([
  [{ tone: 'danger' }, true],
  [{ tone: 'danger', icon: null }, false],
  [{}, false],
])("shows a tone's icon for %o: %s", (options, hasIcon) => {
  renderApp().confirm({ title: 'Sure?', ...options });
  expect(!!document.querySelector('.rdu-icon svg')).toBe(hasIcon);
});

it('keeps the default of a label that is undefined', async () => {
  openForm(nameAndCity, {}, { labels: { cancel: undefined, ok: undefined } });
  await flush();
  expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
    'Cancel',
    'OK',
  ]);
});
