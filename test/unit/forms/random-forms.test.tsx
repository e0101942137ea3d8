import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { createContext, StrictMode, useContext, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { useFieldArray, useForm } from 'react-hook-form';
import { expect, it } from 'vitest';
import { tick } from '../support/promises';
import { modelSettings, weighted } from '../support/property';

const OPTIONS = [1, 2, 3].map((value) => ({ value, label: `Option ${value}` }));
const chosen = (controls) => controls.filter((it) => it.checked).map((it) => Number(it.value));
const setValue = (control, text) => {
  Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
  control.dispatchEvent(new Event('change', { bubbles: true }));
};
const TEXT = {
  edit: ([it], n) => setValue(it, `text ${n}`),
  read: ([it]) => it.value,
  initial: 'first',
};
const clickOne = (controls, n) => controls[n % controls.length]?.click();
const Counter = ({ value, onChange, name }) => (
  <button type="button" name={name} onClick={() => onChange({ count: value.count + 1 })}>
    {value.count}
  </button>
);

/** For each type: its props, a default, how the user edits it, and what its controls show. */
const TYPES = {
  text: TEXT,
  textarea: { ...TEXT, props: { type: 'textarea' } },
  child: { ...TEXT, props: { children: <input /> } },
  password: {
    ...TEXT,
    props: { type: 'password' },
    initial: '',
    edit: ([it], n) => setValue(it, `SECRET-${n}-WORD`),
  },
  number: {
    props: { type: 'number' },
    initial: 5,
    edit: ([it], n) => setValue(it, n ? `0${n}` : ''),
    read: ([it]) => (it.value ? Number(it.value) : undefined),
  },
  checkbox: {
    props: { type: 'checkbox' },
    initial: true,
    edit: clickOne,
    read: ([it]) => it.checked,
  },
  select: {
    hasOptions: true,
    initial: 2,
    edit: ([it], n) => it.length && setValue(it, it.options[n % it.length].value),
    read: ([it]) => (it.value ? Number(it.value) : undefined),
  },
  radio: {
    props: { type: 'radio' },
    hasOptions: true,
    initial: 2,
    edit: clickOne,
    read: (all) => chosen(all)[0],
  },
  group: {
    props: { type: 'checkbox' },
    hasOptions: true,
    initial: [2],
    edit: clickOne,
    read: chosen,
  },
  render: {
    props: { render: (props) => <Counter {...props} /> },
    empty: { count: 0 },
    initial: { count: 5 },
    edit: clickOne,
    read: ([it]) => ({ count: Number(it.textContent) }),
  },
};

const forms = fc.record({
  hasHookForm: fc.boolean(),
  fields: fc.array(
    fc.record({
      type: fc.constantFrom(...Object.keys(TYPES)),
      defaults: fc.constantFrom('none', 'early', 'late'),
      hasLateOptions: fc.boolean(),
      isConditional: fc.boolean(),
    }),
    { minLength: 1, maxLength: 5 },
  ),
});
const moves = fc.array(
  fc.tuple(weighted({ edit: 8, toggle: 2, add: 2, remove: 1, row: 3 }), fc.nat(4), fc.nat(3)),
  { maxLength: 10, size: 'max' },
);
const interruptions = fc.record({ at: fc.nat(10), by: fc.constantFrom('back', 'reload') });

const LoadedContext = createContext(false);

function Fields({ fields, rows, hookForm }) {
  const isLoaded = useContext(LoadedContext);
  function renderField({ type, defaults, hasLateOptions }, index) {
    const { props, hasOptions, initial, empty } = TYPES[type];
    const hasDefault = defaults === 'early' || (defaults === 'late' && isLoaded);
    const options = hasOptions ? OPTIONS.slice(0, hasLateOptions && !isLoaded ? 1 : 3) : undefined;
    return (
      <Field
        key={index}
        name={`f${index}`}
        label={type}
        options={options}
        defaultValue={hasDefault ? initial : empty}
        {...props}
      />
    );
  }
  return (
    <StepForm form={hookForm}>
      {({ values }) => (
        <>
          <Field name="hasMore" label="More" type="checkbox" />
          {fields.map(
            (field, index) => (!field.isConditional || values.hasMore) && renderField(field, index),
          )}
          {rows.ids.map((id, index) => (
            <Field key={id} name={`rows.${index}.text`} label="Row" />
          ))}
          <button type="button" id="add" onClick={rows.add} />
          <button type="button" id="remove" onClick={rows.remove} />
        </>
      )}
    </StepForm>
  );
}

function PlainStep({ step, fields }) {
  const [ids, setIds] = useState(() => Array.from(step.draft?.rows ?? [], (_, index) => index));
  const rows = {
    ids,
    add: () => setIds([...ids, (ids.at(-1) ?? 0) + 1]),
    remove: () => setIds(ids.slice(1)),
  };
  return <Fields {...{ fields, rows }} />;
}

function HookFormStep({ fields }) {
  const hookForm = useForm({ defaultValues: { rows: [] } });
  const array = useFieldArray({ control: hookForm.control, name: 'rows' });
  const rows = {
    ids: array.fields.map(({ id }) => id),
    add: () => array.append({ text: '' }),
    remove: () => array.remove(0),
  };
  return <Fields {...{ fields, rows, hookForm }} />;
}

/** Fills the form in, and returns its answer and what its controls showed. */
async function fillIn({ fields, hasHookForm }, sequence, interruption) {
  sessionStorage.clear();
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const named = (name) => [...container.querySelectorAll(`[name="${name}"]`)];
  let [page, answer, last] = [0];
  const Last = ({ step }) => void (last = step);
  async function flow({ step }) {
    answer = await step('form', hasHookForm ? HookFormStep : PlainStep, { fields });
    await step('last', Last);
  }
  async function settle() {
    for (let count = 0; count < 3; count++) await tick();
    ok(!sessionStorage.getItem('form')?.includes('SECRET'), 'A password was stored.');
  }
  async function show(isLoaded) {
    const wizard = <Wizard key={page} flow={flow} persist={{ key: 'form', version: 1 }} />;
    flushSync(() =>
      root.render(
        <StrictMode>
          <LoadedContext.Provider value={isLoaded}>{wizard}</LoadedContext.Provider>
        </StrictMode>,
      ),
    );
    await settle();
  }
  const submit = () => (container.querySelector('form').requestSubmit(), settle());
  const actions = {
    edit(index, number) {
      const controls = named(`f${index % fields.length}`);
      if (controls.length) TYPES[fields[index % fields.length].type].edit(controls, number);
    },
    toggle: () => named('hasMore')[0].click(),
    add: () => container.querySelector('#add').click(),
    remove: () => container.querySelector('#remove').click(),
    row: (index, number) =>
      named(`rows.${index % 2}.text`).forEach((it) => setValue(it, `row ${number}`)),
    async back() {
      await submit();
      await show(false);
      last.back();
      await settle();
      await show(true);
    },
    async reload() {
      page++;
      await show(false);
      await show(true);
    },
  };

  await show(false);
  await show(true);
  const all = [...sequence];
  if (interruption) all.splice(interruption.at, 0, [interruption.by]);
  for (const [name, ...numbers] of all) {
    await actions[name](...numbers);
    await settle();
  }
  const shown = { hasMore: named('hasMore')[0].checked };
  for (const [index, { type }] of fields.entries())
    if (named(`f${index}`).length) shown[`f${index}`] = TYPES[type].read(named(`f${index}`));
  const rows = [...container.querySelectorAll('[name^=rows]')].map(({ value }) => ({
    text: value,
  }));
  if (rows.length) shown.rows = rows;
  await submit();
  root.unmount();
  container.remove();
  await settle();
  return { answer, shown };
}

const pick = (values, names) => Object.fromEntries(names.map((name) => [name, values[name]]));

it(
  'sends what it shows, is not changed by Back or a reload, and stores no password',
  { timeout: 0 },
  async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    let interrupted = 0;
    const property = fc.asyncProperty(
      forms,
      moves,
      interruptions,
      async (form, sequence, interruption) => {
        const plain = await fillIn(form, sequence);
        const other = await fillIn(form, sequence, interruption);
        for (const { answer, shown } of [plain, other]) {
          // react-hook-form keeps the values of hidden fields.
          deepStrictEqual(form.hasHookForm ? pick(answer, Object.keys(shown)) : answer, shown);
        }
        const isLost = (name) =>
          interruption.by === 'reload' && form.fields[name.slice(1)]?.type === 'password';
        const names = Object.keys({ ...plain.shown, ...other.shown }).filter(
          (name) => !isLost(name),
        );
        deepStrictEqual(pick(other.answer, names), pick(plain.answer, names));
        interrupted += Number(interruption.at > 0 && interruption.at < sequence.length);
      },
    );
    await fc.assert(property, modelSettings(100));
    expect(interrupted).toBeGreaterThan(10);
  },
);
