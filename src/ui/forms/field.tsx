'use client';

import {
  cloneElement,
  Fragment,
  isValidElement,
  useContext,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usageError } from '../../core/usage.js';
import type { FieldOption } from '../../dialogs/part-types.js';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import {
  BuiltInCheckbox,
  BuiltInInput,
  BuiltInRadioGroup,
  BuiltInSelect,
  BuiltInTextarea,
} from '../parts/controls.js';
import { LabelledControl } from '../parts/labelled-control.js';
import { useParts } from '../parts/use-parts.js';
import { errorAt, FormContext } from './form-context.js';
import { toPath } from './paths.js';
import { useFieldDefault } from './use-field-default.js';

/** What `Field` gives to a control that it wraps. */
export interface FieldControlProps {
  id: string;
  name: string;
  /** What the field held when the step last showed, or else the `Field`'s own `defaultValue`. */
  defaultValue?: string;
  /** In place of `defaultValue`, for `type="checkbox"`. */
  defaultChecked?: boolean;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

type Attributes = Omit<
  ComponentPropsWithoutRef<'input'>,
  'name' | 'type' | 'children' | 'defaultValue'
>;

/** Props of {@link Field}. Any other attribute goes to the control. */
export interface FieldProps extends Attributes, Pick<ComponentPropsWithoutRef<'textarea'>, 'rows'> {
  /** Where its value goes. `address.city` and `items[0].qty` nest. */
  name: string;
  label: ReactNode;
  /** Help that shows under the control. */
  hint?: ReactNode;
  /**
   * An input's type, `'textarea'` or `'select'`. `'radio'` is a group of radio buttons.
   * @default 'select' with `options`, and otherwise 'text'
   */
  type?: ComponentPropsWithoutRef<'input'>['type'] | 'textarea' | 'select';
  /** The choices of a select or a radio group. The field's value is the chosen one's `value`. */
  options?: readonly FieldOption[] | undefined;
  /** The first value, unless something has been entered before. A checkbox takes a boolean. */
  defaultValue?: string | number | boolean | readonly (string | number)[] | undefined;
  /** A control of your own, or a function that renders one. For a select, its `<option>` elements. */
  children?: ReactNode | ((control: FieldControlProps) => ReactNode);
}

/**
 * A label, a control, a hint and the control's error, tied together. In a `DialogForm` or a
 * `StepForm` its value is typed: a checkbox gives a boolean, and a number field a number.
 *
 * @example
 * <Field name="address.city" label="City" hint="As on your ID" />
 */
export function Field(props: FieldProps): ReactElement {
  const {
    name,
    label,
    hint,
    options,
    type = options && 'select',
    defaultValue,
    children,
    ...attributes
  } = props;
  if (process.env.NODE_ENV !== 'production') checkField(props);
  const form = useContext(FormContext);
  const specs = form?.specs;
  const path = toPath(name);
  const { multiple } = attributes;
  useClientLayoutEffect(() => {
    const spec = { name, type, options, multiple };
    specs?.add(spec);
    return () => void specs?.delete(spec);
  }, [specs, name, type, options, multiple]);
  const { texts, version } = useFieldDefault(form, name, defaultValue ?? attributes.defaultChecked);

  const isCustom = !!children && type !== 'select';
  const kind = isCustom
    ? 'custom'
    : type === 'checkbox'
      ? 'checkbox'
      : type === 'radio'
        ? 'group'
        : 'input';
  return (
    <LabelledControl
      {...{ kind, label, hint }}
      id={attributes.id}
      describedBy={attributes['aria-describedby']}
      error={form && errorAt(form.errors, path)}
      announcesError={form?.announcedPath === path}
    >
      {(ties) => {
        const control = {
          ...attributes,
          ...defaultsOf(props, texts),
          name,
          ...ties,
        } as FieldControlProps;
        if (!isCustom)
          return (
            <Control key={version} {...{ type, options, label, control }}>
              {children as ReactNode}
            </Control>
          );
        if (typeof children === 'function')
          return <Fragment key={version}>{children(control)}</Fragment>;
        return cloneControl(children as ReactElement<Attributes>, control, version);
      }}
    </LabelledControl>
  );
}

function checkField({ name, type, options, children }: FieldProps): void {
  if (!name) throw usageError('a Field has no name. Pass one, such as name="email".');
  if (type === 'radio' && !options && !children)
    throw usageError(
      `the radio group '${name}' has no options. Pass options={[{ value, label }]}.`,
    );
  if (
    children &&
    type !== 'select' &&
    typeof children !== 'function' &&
    !isValidElement(children)
  ) {
    throw usageError(
      `the Field '${name}' has more than a control in it. Pass one element, or a function.`,
    );
  }
}

/** `defaultValue` or `defaultChecked`, unless the app controls the field. */
function defaultsOf(
  { type, value, checked, multiple }: FieldProps,
  texts: string[] | undefined,
): object {
  if (!texts || type === 'file') return {};
  if (type !== 'checkbox')
    return value === undefined
      ? { defaultValue: multiple && type !== 'email' ? texts : (texts[0] ?? '') }
      : {};
  // A restored box holds its value, and a box that starts from a boolean holds "true".
  return checked === undefined
    ? { defaultChecked: texts.includes(String(value ?? 'on')) || texts[0] === 'true' }
    : {};
}

function cloneControl(
  element: ReactElement<Attributes>,
  control: FieldControlProps,
  key: number,
): ReactElement {
  const { defaultValue, defaultChecked, ...ties } = control;
  const isControlled = element.props.value !== undefined || element.props.checked !== undefined;
  return cloneElement(element, { ...(isControlled ? ties : control), key });
}

interface ControlProps extends Pick<FieldProps, 'type' | 'options' | 'label'> {
  control: FieldControlProps;
  children: ReactNode;
}

/** The provider's part for a type of field. */
function Control({ type, options = [], label, control, children }: ControlProps): ReactElement {
  const {
    input: Input = BuiltInInput,
    textarea: Textarea = BuiltInTextarea,
    select: Select = BuiltInSelect,
    checkbox: Checkbox = BuiltInCheckbox,
    radioGroup: RadioGroup = BuiltInRadioGroup,
  } = useParts();
  const choices = options.map((option) => ({ ...option, value: String(option.value) }));
  switch (type) {
    case 'textarea':
      return <Textarea {...control} />;
    case 'checkbox':
      return <Checkbox {...control} label={label} />;
    case 'radio':
      return <RadioGroup {...control} options={choices} />;
    case 'select':
      return (
        <Select {...control}>
          {children}
          {choices.map(({ label: text, ...option }) => (
            <option key={option.value} {...option}>
              {text}
            </option>
          ))}
        </Select>
      );
    default:
      return <Input {...control} type={type} />;
  }
}
