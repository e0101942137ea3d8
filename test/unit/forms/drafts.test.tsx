// Back and a reload change nothing.
import { screen } from '@testing-library/react';
import { useState } from 'react';
import { Field, StepForm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, fill, withRenderErrors } from '../support/app';
import { shownStep, stored } from '../wizard/support';
import { field, optionsOf, RETURNS, startStep, toggle, useLateData } from './support';

describe.each(RETURNS)('after %s', (_, leaveAndReturn) => {
  it.each([
    ['on the first render', undefined],
    ['with read', (data) => Object.fromEntries(data)],
  ])('values shows a conditional field %s', async (_, read) => {
    const seen = [];
    const wizard = await startStep(() => (
      <StepForm read={read}>
        {({ values }) => (
          <>
            {void seen.push(values.isBusiness)}
            <Field name="isBusiness" label="Business" type="checkbox" />
            {values.isBusiness && <Field name="company" label="Company" />}
          </>
        )}
      </StepForm>
    ));
    await toggle('Business');
    await fill(field('Company'), 'Acme');
    seen.length = 0;
    await leaveAndReturn(wizard);
    expect(field('Company')).toHaveValue('Acme');
    expect(seen.every(Boolean)).toBe(!read);
  });

  it('a select waits for its option, also through another reload', async () => {
    function Step() {
      return (
        <StepForm>
          <Field name="note" label="Note" />
          <Field name="city" label="City" options={useLateData() ?? optionsOf('Oslo')} />
        </StepForm>
      );
    }
    const wizard = await startStep(Step);
    await wizard.receive(optionsOf('Oslo', 'Tokyo'));
    await fill(field('City'), 'Tokyo');
    await leaveAndReturn(wizard);
    expect(field('City').selectedIndex).toBe(-1);
    await fill(field('Note'), 'Hello');
    await wizard.reload();
    await wizard.receive(optionsOf('Oslo', 'Tokyo'));
    expect(await wizard.finish()).toEqual({ note: 'Hello', city: 'Tokyo' });
  });

  it('a render field has its dates and objects', async () => {
    const value = { at: new Date(5), people: [{ id: 1 }] };
    const pick = ({ id, onChange }) => (
      <button id={id} type="button" onClick={() => onChange(value)} />
    );
    const wizard = await startStep(() => (
      <StepForm>
        <Field name="slot" label="Slot" defaultValue={null} render={pick} />
      </StepForm>
    ));
    await click('Slot');
    await leaveAndReturn(wizard);
    expect(await wizard.finish()).toEqual({ slot: value });
  });

  it('several Fields of one name each have their own text', async () => {
    const wizard = await startStep(() => (
      <StepForm>
        <Field name="phones" label="First" />
        <Field name="phones" label="Second" />
      </StepForm>
    ));
    await fill(field('First'), '1');
    await fill(field('Second'), '2');
    await leaveAndReturn(wizard);
    expect(await wizard.finish()).toEqual({ phones: ['1', '2'] });
  });

  it.each([
    ['removed and added', ['Remove', 'Add'], ['b', '']],
    ['added at the top', ['Prepend'], ['', 'a', 'b']],
  ])('a row that is %s starts empty', async (_, buttons, rows) => {
    function Step() {
      const [ids, setIds] = useState([1, 2]);
      return (
        <StepForm>
          {ids.map((id, index) => (
            <Field key={id} name={`rows[${index}]`} label={`Row ${id}`} />
          ))}
          <input type="button" value="Remove" onClick={() => setIds(ids.slice(1))} />
          <input type="button" value="Add" onClick={() => setIds([...ids, 3])} />
          <input type="button" value="Prepend" onClick={() => setIds([3, ...ids])} />
        </StepForm>
      );
    }
    const wizard = await startStep(Step);
    await fill(field('Row 1'), 'a');
    await fill(field('Row 2'), 'b');
    await leaveAndReturn(wizard);
    for (const name of buttons) await click(name);
    expect(await wizard.finish()).toEqual({ rows });
  });

  it('an unedited hidden or read-only Field follows the app, and an edited one the user', async () => {
    let price = 1;
    const wizard = await startStep(() => (
      <StepForm>
        <Field name="token" label="Token" type="hidden" defaultValue={price} />
        <Field name="price" label="Price" readOnly defaultValue={price} />
        <Field name="email" label="Email" readOnly={price > 1} defaultValue="" />
      </StepForm>
    ));
    await fill(field('Email'), 'a@example.com');
    price = 2;
    await leaveAndReturn(wizard);
    expect(await wizard.finish()).toEqual({ token: '2', price: '2', email: 'a@example.com' });
  });

  it('a Field calls no onChange, and development warns of the field that is then missing', async () => {
    function Step() {
      const [isBusiness, setBusiness] = useState(false);
      return (
        <StepForm>
          <Field
            name="isBusiness"
            label="Business"
            type="checkbox"
            onChange={({ target }) => setBusiness(target.checked)}
          />
          {isBusiness && <Field name="company" label="Company" />}
        </StepForm>
      );
    }
    const wizard = await startStep(Step);
    await toggle('Business');
    await fill(field('Company'), 'Acme');
    await leaveAndReturn(wizard);
    await click('Next');
    expect(takeConsole()).toEqual([expect.stringContaining('without company')]);
  });

  it('a child that cannot take its saved text starts from its default, with a warning', async () => {
    const List = ({ id, name, defaultValue = [] }) => (
      <input id={id} name={name} defaultValue={defaultValue.join()} />
    );
    const wizard = await startStep(() => (
      <StepForm>
        <Field name="tags" label="Tags">
          <List />
        </Field>
      </StepForm>
    ));
    await fill(field('Tags'), 'a,b');
    await withRenderErrors(() => leaveAndReturn(wizard));
    expect(field('Tags')).toHaveValue('');
    expect(takeConsole()).toContainEqual(expect.stringContaining('render'));
  });
});

it.each([
  ['requestSubmit', () => (event) => event.target.form.requestSubmit()],
  ['step.next', (step) => () => step.next({ plan: 'on' })],
])('restoring a bare radio button that calls %s does not submit the step', async (_, advance) => {
  await startStep(({ step }) => (
    <StepForm title="Step form">
      <input type="radio" name="plan" aria-label="Pro" onChange={advance(step)} />
    </StepForm>
  ));
  await toggle('Pro');
  await click('Back');
  expect(shownStep()).toBe('form');
});

describe('a draft', () => {
  function Step() {
    const [name, setName] = useState('');
    return (
      <StepForm>
        <Field name="name" label="Name" onChange={({ target }) => setName(target.value)} />
        <input name="slug" value={name.toLowerCase()} readOnly />
        <Field name="date" label="Date" value={useLateData() ?? ''} onChange={vi.fn()} />
      </StepForm>
    );
  }

  it('is read after React has rendered the edit', async () => {
    await startStep(Step);
    await fill(field('Name'), 'Acme');
    expect(stored()).toContain('"slug":"acme"');
  });

  it('has a value that changed without an event, once the user has acted', async () => {
    const { receive } = await startStep(Step);
    await receive('Monday');
    expect(stored()).toBeNull();
    await toggle('Date');
    await receive('Tuesday');
    expect(stored()).toContain('Tuesday');
    expect(screen.getByLabelText('Date')).toHaveValue('Tuesday');
  });
});
