import { screen, within } from '@testing-library/react';
import { createDeferred, StepForm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { click, fill, flush, outcomeOf } from '../support/app';
import { answer, field, latest, openWizard, shownStep, Text } from './support';

function openForm(fields, options, formProps) {
  function Form({ step }) {
    latest.step = step;
    return <StepForm {...formProps}>{fields}</StepForm>;
  }
  return openWizard(({ step }) => step('form', Form, {}, options));
}

const input = (type, value, props) => (
  <input key={type + value} type={type} name="x" defaultValue={value} {...props} />
);
const box = (value, defaultChecked) => input('checkbox', value, { defaultChecked });
const select = (multiple) => (
  <select name="x" multiple={multiple} defaultValue={multiple ? ['a'] : 'a'}>
    <option>a</option>
    <option>b</option>
  </select>
);

it.each([
  ['checkboxes', [box('a', true), box('b'), box('c', true)], ['a', 'c']],
  ['checkboxes with one ticked', [box('a', true), box('b')], ['a']],
  ['checkboxes with none ticked', [box('a'), box('b')], []],
  ['checkboxes after a hidden field', [input('hidden', ''), box('a', true), box('b')], ['a']],
  ['a lone checkbox', box('on', true), 'on'],
  ['a lone checkbox that is not ticked', box('on'), undefined],
  ['a lone checkbox after a hidden field', [input('hidden', '0'), box('1', true)], '1'],
  ['the same, not ticked', [input('hidden', '0'), box('1')], '0'],
  ['radio buttons', [input('radio', 'a'), input('radio', 'b', { defaultChecked: true })], 'b'],
  ['text fields', [input('text', 'a'), input('text', '')], ['a', '']],
  ['a select', select(false), 'a'],
  ['a multiple select', select(true), ['a']],
  ['a multiple email field', input('email', 'a@b.c,d@e.f', { multiple: true }), ['a@b.c', 'd@e.f']],
  ['an untouched file field', input('file'), undefined],
  ['an untouched multiple file field', input('file', undefined, { multiple: true }), []],
])('reads %s', async (_, fields, value) => {
  const { call } = await openForm(fields);
  await click('Next');
  expect((await call).x).toEqual(value);
});

describe('field errors', () => {
  const fields = (
    <>
      <label>
        Name <input name="name" aria-describedby="hint" />
      </label>
      <p id="hint">As in your passport.</p>
      <input name="address[city]" aria-label="City" />
      <fieldset>
        <legend>Topics</legend>
        <input type="checkbox" name="topics" value="a" aria-label="A" />
        <input type="checkbox" name="topics" value="b" aria-label="B" />
      </fieldset>
    </>
  );
  const links = () => within(screen.getByRole('alert')).getAllByRole('link');

  it('are listed in the order of the form, marked, and tied to their fields', async () => {
    const validate = z.object({
      topics: z.array(z.string()).min(1, 'Pick one.'),
      name: z.string().min(1, 'Enter a name.'),
      address: z.object({ city: z.string('Enter a city.') }).prefault({}),
    });
    await openForm(fields, { validate });
    await click('Next');
    expect(latest.step.fieldErrors).toEqual({
      name: 'Enter a name.',
      'address.city': 'Enter a city.',
      topics: 'Pick one.',
    });
    expect(links().map(({ textContent }) => textContent)).toEqual([
      'Name Enter a name.',
      'City Enter a city.',
      'Topics Pick one.',
    ]);
    expect(field('Name')).toHaveFocus();
    expect(field('Name')).toHaveAccessibleDescription('As in your passport. Enter a name.');
    expect(screen.getByLabelText('B')).toBeInvalid();
    await flush(() => links()[1].click());
    expect(field('City')).toHaveFocus();

    await fill(field('Name'), 'Given');
    await click('Next');
    expect(field('Name')).toBeValid();
    expect(field('Name')).toHaveAccessibleDescription('As in your passport.');
  });

  it('come from a function too, whose map may find no fault', async () => {
    const validate = ({ name }) => ({ name: name ? undefined : 'Enter a name.' });
    const { call } = await openForm(fields, { validate });
    await click('Next');
    expect(field('Name')).toBeInvalid();
    await fill(field('Name'), 'Given');
    await click('Next');
    expect(await call).toMatchObject({ name: 'Given' });
  });

  it('show even if no field has their name', async () => {
    await openForm(fields, { validate: () => ({ elsewhere: 'Something else.' }) });
    await click('Next');
    expect(screen.getByRole('alert')).toHaveTextContent('Something else.');
  });
});

it('passes other attributes to the form, and calls its handlers too', async () => {
  const onChange = vi.fn();
  const { call } = await openForm(
    <input name="x" aria-label="x" type="email" />,
    {},
    { noValidate: true, onChange },
  );
  await fill(field('x'), 'no address');
  expect([onChange.mock.calls.length, latest.step.draft]).toEqual([1, { x: 'no address' }]);
  await click('Next');
  expect(await call).toEqual({ x: 'no address' });
});

describe('input that changes while its answer is on its way', () => {
  it.each([
    [
      'a validation',
      (slow) =>
        ({ step }) =>
          step('a', Text, {}, { validate: slow }),
    ],
    [
      'a load',
      (slow) =>
        async ({ step, load }) => {
          const text = await step('a', Text);
          await load('check', (context) => slow(text, context));
          return text;
        },
    ],
  ])('drops the result of %s', async (_, flowWith) => {
    const check = createDeferred();
    const slow = vi.fn(() => check.promise);
    const { call } = await openWizard(flowWith(slow));
    await answer('a', 'tpyo');
    await fill(field('a'), 'typo');
    await flush(check.resolve);
    expect([await outcomeOf(call), slow.mock.calls[0][1].signal.aborted]).toEqual([
      'pending',
      true,
    ]);
    await click('Next');
    expect(await call).toBe('typo');
  });

  it('is not what a step saves again unchanged, in another form than its answer', async () => {
    const check = createDeferred();
    await openWizard(async ({ step }) => {
      await step('a', Text, {}, { validate: () => check.promise });
      await step('b', Text);
    });
    const { saveDraft, next } = latest.step;
    await flush(() => [saveDraft('7'), next(7), saveDraft('7')]);
    await flush(check.resolve);
    expect(shownStep()).toBe('b');
  });
});
