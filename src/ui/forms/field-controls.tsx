'use client';

// The three ways in which a `Field` gets its control: a part, the `render` prop, or a child.
import { cloneElement, useState, type ChangeEvent, type ReactElement, type ReactNode } from 'react';
import { warn } from '../../core/usage.js';
import { Boundary } from '../../dialogs/boundary.js';
import type { RadioGroupPartProps } from '../../dialogs/part-types.js';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import {
  BuiltInCheckbox,
  BuiltInInput,
  BuiltInRadioGroup,
  BuiltInSelect,
  BuiltInTextarea,
} from '../parts/controls.js';
import { useParts } from '../parts/use-parts.js';
import { findById, isChoice, readEntries, toTexts, type Control } from './controls.js';
import { setAttributes, withDescription } from './error-placement.js';
import { toValue, type FieldSetup, type FieldState } from './field-state.js';
import type { FormStore } from './store.js';
import type { FieldControlProps, FieldProps, FieldRenderProps } from './types.js';

interface PartControlProps extends Pick<FieldProps, 'type' | 'label'> {
  setup: FieldSetup;
  control: FieldControlProps;
  children: ReactNode;
}

/** The provider's part for a type of field. */
export function PartControl({
  setup,
  type,
  label,
  control,
  children,
}: PartControlProps): ReactElement {
  const {
    input: Input = BuiltInInput,
    textarea: Textarea = BuiltInTextarea,
    select: Select = BuiltInSelect,
    checkbox: Checkbox = BuiltInCheckbox,
    radioGroup: RadioGroup = BuiltInRadioGroup,
  } = useParts();
  const options = (setup.options ?? []).map((option) => ({
    ...option,
    value: String(option.value),
  }));
  // HTML has `readonly` only for texts.
  const choice = { ...control, ...(setup.readOnly && { 'aria-readonly': true }) };
  switch (setup.type.part) {
    case 'input':
      return <Input {...control} type={type} />;
    case 'textarea':
      return <Textarea {...control} />;
    case 'checkbox':
      return <Checkbox {...choice} label={label} />;
    case 'checkboxGroup':
      return <CheckboxGroup {...choice} options={options} />;
    case 'radioGroup':
      return <RadioGroup {...choice} options={options} />;
    case 'select':
      return (
        <Select {...choice}>
          {children}
          {options.map(({ label: text, ...option }) => (
            <option key={option.value} {...option}>
              {text}
            </option>
          ))}
        </Select>
      );
  }
}

/** One `checkbox` part for each option. With `required`, one of them has to be ticked. */
function CheckboxGroup({
  options,
  value,
  defaultValue,
  id,
  required,
  disabled,
  ...attributes
}: RadioGroupPartProps): ReactElement {
  const { checkbox: Checkbox = BuiltInCheckbox } = useParts();
  const { 'aria-labelledby': labelledBy, 'aria-describedby': describedBy, ...box } = attributes;
  const ticked = toTexts(value ?? defaultValue);
  const [isAnyTicked, setAnyTicked] = useState(ticked.length > 0);
  return (
    <div
      role="group"
      id={id}
      aria-labelledby={labelledBy}
      aria-describedby={describedBy}
      style={{ display: 'grid', gap: '0.25rem' }}
      onChange={({ currentTarget }) => setAnyTicked(!!currentTarget.querySelector(':checked'))}
    >
      {options.map((option) => (
        <Checkbox
          key={option.value}
          {...box}
          {...option}
          required={required && !(value === undefined ? isAnyTicked : ticked.length)}
          disabled={disabled || option.disabled}
          {...{
            [value === undefined ? 'defaultChecked' : 'checked']: ticked.includes(option.value),
          }}
        />
      ))}
    </div>
  );
}

interface RenderedControlProps {
  store: FormStore;
  field: FieldState;
  control: FieldControlProps & {
    onChange?(valueOrEvent: unknown): void;
    onBlur?(event?: unknown): void;
  };
  value: unknown;
  render(control: FieldRenderProps): ReactNode;
}

/** The control of the `render` prop, whose value the store holds. */
export function RenderedControl({
  store,
  field,
  control,
  value,
  render,
}: RenderedControlProps): ReactNode {
  // Mantine replaces the ARIA attributes that it is given.
  useClientLayoutEffect(() => {
    const element = findById(store.element, control.id);
    if (!element) return undefined;
    return setAttributes(element, {
      'aria-labelledby': element.hasAttribute('aria-labelledby')
        ? undefined
        : control['aria-labelledby'],
      'aria-describedby': withDescription(element, control['aria-describedby']),
      'aria-invalid': control['aria-invalid'] && 'true',
    });
  });

  return render({
    ...control,
    value,
    onChange(valueOrEvent) {
      if (store.isLocked(field)) return;
      store.noteAction();
      const next = isChangeEvent(valueOrEvent)
        ? readEvent(field.setup, valueOrEvent)
        : valueOrEvent;
      field.view.set({ ...field.view.get(), value: next });
      store.noteEdit(field.setup.name);
      control.onChange?.(valueOrEvent);
    },
    onBlur(event?: unknown) {
      store.noteBlur(field.setup.name);
      control.onBlur?.(event);
    },
  });
}

function isChangeEvent(value: unknown): value is ChangeEvent<Control> {
  const { target, preventDefault } = Object(value) as Partial<Event>;
  return !!target && typeof preventDefault === 'function';
}

function readEvent(setup: FieldSetup, { target }: ChangeEvent<Control>): unknown {
  if (isChoice(target) && target.type === 'checkbox') return target.checked;
  // MUI's Select replaces the target with `{ name, value }`, whose value may be anything.
  return target.localName
    ? toValue(
        setup,
        readEntries([target]),
        target.matches('select[multiple],[type=file][multiple]'),
      )
    : target.value;
}

interface ChildControlProps {
  field: FieldState;
  props: FieldControlProps;
  /** The same props with the `Field`'s own default. */
  fallbackProps: FieldControlProps;
  children: FieldProps['children'];
}

/** A control that was passed as a child. It gets its saved value as text, which it may not be able to take. */
export function ChildControl({
  field,
  props,
  fallbackProps,
  children,
}: ChildControlProps): ReactElement {
  const [stage, setStage] = useState(field.source === 'default' ? 'default' : 'saved');
  if (stage !== 'saved')
    return <Child control={stage === 'failed' ? fallbackProps : props}>{children}</Child>;

  function onError(): void {
    if (process.env.NODE_ENV !== 'production')
      warn(
        `the child of the Field '${props.name}' threw when it was given its saved text. Use the render prop in place of a child.`,
      );
    // A fault that has another cause is thrown again, without this boundary.
    Object.assign(field, { source: 'default', status: 'mounted' });
    setStage('failed');
  }
  return (
    <Boundary onError={onError}>
      <Child control={props}>{children}</Child>
    </Boundary>
  );
}

function Child({
  control,
  children,
}: { control: FieldControlProps } & Pick<FieldProps, 'children'>): ReactNode {
  return typeof children === 'function'
    ? children(control)
    : cloneElement(children as ReactElement, control);
}
