import { screen } from '@testing-library/react';
import { Field } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { click } from '../support/app';
import { field, openForm } from './support';

const listed = () => screen.queryAllByRole('listitem').map(({ textContent }) => textContent);

async function refuse(fields, errors, props) {
  await openForm(() => fields, { validate: () => errors, ...props });
  await click('OK');
}

const NAMES = (
  <>
    <Field name="first" label="First Name" />
    <Field name="last" label="Last" />
  </>
);

it('does not repeat a label that the message starts with', async () => {
  await refuse(NAMES, { first: 'First Name is required', last: 'Lastly, fill this in' });
  expect(listed()).toEqual(['First Name is required', 'Last Lastly, fill this in']);
});

it('lists only what nothing else shows with errorSummary={false}', async () => {
  await refuse(NAMES, { first: 'No', last: 'No', other: 'Try later' }, { errorSummary: false });
  expect(listed()).toEqual(['Try later']);
});

it('opens a closed details element around a wrong field', async () => {
  await refuse(<details>{NAMES}</details>, { last: 'No' });
  expect(field('Last')).toBeVisible();
});

it.each([
  [
    'keeps its value in a hidden input',
    <>
      <div>
        <input aria-label="City" readOnly />
      </div>
      <input type="hidden" name="city" />
    </>,
  ],
  [
    'sits in a flex row',
    <div key="row" style={{ display: 'flex' }}>
      <input aria-label="City" name="city" />
    </div>,
  ],
])('lists the error of a control that %s, and marks that control', async (_, control) => {
  await refuse(
    <>
      {NAMES}
      {control}
    </>,
    { city: 'Pick one' },
  );
  expect(listed()).toEqual(['City Pick one']);
  expect(field('City')).toHaveFocus();
  expect(field('City')).toBeInvalid();
  expect(screen.getAllByText(/Pick one/)).toHaveLength(1);
});

it('does not mark the field before a hidden input of another name', async () => {
  await refuse(
    <>
      {NAMES}
      <input type="hidden" name="token" />
    </>,
    { token: 'Expired' },
  );
  expect(listed()).toEqual(['Expired']);
  expect(field('Last')).toBeValid();
});
