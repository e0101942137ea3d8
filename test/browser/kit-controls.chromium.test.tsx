import { MantineProvider, MultiSelect, Select as MantineSelect } from '@mantine/core';
import mantineStyles from '@mantine/core/styles.css?inline';
import { DateInput } from '@mantine/dates';
import { Autocomplete, MenuItem, Select, TextField } from '@mui/material';
import * as Radix from '@radix-ui/react-select';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { components as mui } from 'react-deferred-ui/mui';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { takeConsole } from '../support/console';
import { click, press, type } from './support/input';
import { addStyle, find, render } from './support/page';

const CITIES = ['Oslo', 'Tokyo'];
const PEOPLE = [
  { id: 1, label: 'Ann' },
  { id: 2, label: 'Bea' },
];
const choose = (name) => userEvent.click(page.getByRole('option', { name }));
const open = () =>
  click(document.querySelector('#kit :is([role=combobox], input:not([type=hidden]))'));

/** For each control: its empty value, how it is rendered and operated, and the value and the text that follow. */
const CONTROLS = {
  "Mantine's MultiSelect": {
    empty: [],
    // In a flex row it would grow with its value, and its list would resize inside a ResizeObserver.
    render: (props) => <MultiSelect {...props} data={CITIES} w={300} />,
    operate: async () => [await press('ArrowDown'), await choose('Tokyo'), await press('Escape')],
    value: ['Tokyo'],
    text: 'Tokyo',
  },
  "Mantine's DateInput": {
    empty: null,
    render: (props) => <DateInput {...props} valueFormat="YYYY-MM-DD" />,
    operate: async () => [await open(), await type('2026-05-17'), await press('Escape')],
    value: '2026-05-17',
    text: '2026-05-17',
  },
  "MUI's Autocomplete": {
    empty: null,
    render: ({ id, name, value, onChange, onBlur }) => (
      <Autocomplete
        {...{ id, value, onBlur }}
        options={PEOPLE}
        isOptionEqualToValue={(a, b) => a.id === b.id}
        onChange={(_, person) => onChange(person)}
        renderInput={(params) => <TextField {...params} name={name} />}
      />
    ),
    operate: async () => [await open(), await choose('Bea')],
    value: PEOPLE[1],
    text: 'Bea',
  },
  "MUI's Select": {
    empty: '',
    render: (props) => (
      <Select {...props} fullWidth>
        {PEOPLE.map(({ id, label }) => (
          <MenuItem key={id} value={id}>
            {label}
          </MenuItem>
        ))}
      </Select>
    ),
    operate: async () => [
      await open(),
      await choose('Bea'),
      await expect.poll(() => document.querySelector('[role=listbox]')).toBeNull(),
    ],
    value: 2,
    text: 'Bea',
  },
  'a Radix select': {
    empty: '',
    render: ({ value, onChange, name, ...props }) => (
      <Radix.Root {...{ value, name }} onValueChange={onChange}>
        <Radix.Trigger {...props}>
          <Radix.Value placeholder="Choose" />
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content position="popper" style={{ background: 'white' }}>
            {CITIES.map((city) => (
              <Radix.Item key={city} value={city}>
                <Radix.ItemText>{city}</Radix.ItemText>
              </Radix.Item>
            ))}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    ),
    operate: async () => [await open(), await choose('Tokyo')],
    value: 'Tokyo',
    text: 'Tokyo',
  },
};

function WithRender({ control }) {
  return (
    <StepForm>
      <Field name="name" label="Name" />
      <div id="kit">
        <Field name="pick" label="Pick" defaultValue={control.empty} render={control.render} />
      </div>
    </StepForm>
  );
}

function WithController({ control }) {
  const form = useForm({ defaultValues: { pick: control.empty } });
  return (
    <StepForm form={form}>
      <Field name="name" label="Name" />
      <div id="kit" style={{ display: 'flex' }}>
        <Controller
          name="pick"
          control={form.control}
          render={({ field: { ref, ...field } }) => control.render(field)}
        />
      </div>
    </StepForm>
  );
}

async function start(Step, props, options, components) {
  addStyle(mantineStyles);
  const onComplete = vi.fn();
  const Review = () => <StepForm title="Review" />;
  const flow = async ({ step }) =>
    [await step('form', Step, props, options), await step('review', Review)][0];
  render(
    <MantineProvider>
      <Wizard flow={flow} onComplete={onComplete} />
    </MantineProvider>,
    { components },
  );
  await expect.poll(() => find('Next')).toBeTruthy();
  return onComplete;
}

async function goForthAndBack() {
  await click(find('Next'));
  await expect.poll(() => find('Back')).toBeTruthy();
  await click(find('Back'));
  await expect.poll(() => document.querySelector('[name=name]')).not.toBeNull();
}

const shownText = () => {
  const kit = document.querySelector('#kit');
  return (
    kit.innerText +
    [...kit.querySelectorAll('input:not([type=hidden],[aria-hidden])')].map(({ value }) => value)
  );
};

describe.each([
  ['render', WithRender],
  ['Controller', WithController],
])('through %s', (_, Step) => {
  it.each(Object.entries(CONTROLS))(
    '%s shows its error once, and keeps its value after Back',
    async (_, control) => {
      const validate = ({ pick }) => ({ pick: !String(pick ?? '') && 'Pick something.' });
      const onComplete = await start(Step, { control }, { validate });
      await click(find('Next'));
      await expect.poll(() => document.activeElement.closest('#kit')).not.toBeNull();
      expect(document.activeElement.ariaInvalid).toBe('true');
      await expect.element(document.activeElement).toHaveAccessibleDescription(/Pick something/);
      expect(document.body.innerText.split('Pick something.')).toHaveLength(2);
      expect(document.querySelector('[name=name]').ariaInvalid).toBeNull();

      await control.operate();
      await expect.poll(() => document.body.innerText).not.toContain('Pick something.');
      await goForthAndBack();
      await expect.poll(shownText).toContain(control.text);
      await click(find('Next'));
      await expect.poll(() => find('Back')).toBeTruthy();
      await click(find('Next'));
      await expect.poll(() => onComplete.mock.calls).toEqual([[{ name: '', pick: control.value }]]);
    },
  );
});

it('the error of a bare Mantine Select does not appear under the field before it', async () => {
  const Step = () => (
    <StepForm>
      <Field name="name" label="Name" />
      <MantineSelect name="city" label="City" data={CITIES} />
    </StepForm>
  );
  await start(Step, {}, { validate: () => ({ city: 'Pick one.' }) });
  await click(find('Next'));
  await expect
    .poll(() => document.querySelector('.rdu-problems')?.textContent)
    .toBe('City Pick one.');
  await expect.element(document.activeElement).toHaveAccessibleName('City');
});

it("Mantine's MultiSelect as a child survives Back, and development names render", async () => {
  const Step = () => (
    <StepForm>
      <Field name="name" label="Name" />
      <Field name="cities" label="Cities">
        <MultiSelect data={CITIES} />
      </Field>
    </StepForm>
  );
  await start(Step, {}, {});
  await goForthAndBack();
  expect(takeConsole()).toContainEqual(expect.stringContaining('Use the render prop'));
});

it("MUI's label rises for a text that react-hook-form sets", async () => {
  function Step() {
    const form = useForm();
    return (
      <StepForm form={form}>
        <Field name="name" label="Name" />
        <input type="button" value="Fill" onClick={() => form.setValue('name', 'Ann')} />
      </StepForm>
    );
  }
  await start(Step, {}, {}, mui);
  await click(document.querySelector('[value=Fill]'));
  await expect.poll(() => document.querySelector('label').dataset.shrink).toBe('true');
});
