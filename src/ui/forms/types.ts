// The public types of the forms.
import type { ComponentPropsWithoutRef, FormHTMLAttributes, ReactElement, ReactNode } from 'react';
import type { FieldOption } from '../../dialogs/part-types.js';
import type { HookForm } from './hook-form.js';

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

/** What the `render` prop of a `Field` is given, besides the `Field`'s other attributes. */
export interface FieldRenderProps<Value = unknown> extends Omit<
  FieldControlProps,
  'defaultValue' | 'defaultChecked'
> {
  value: Value;
  /** Takes the new value, or a change event. */
  onChange(this: void, valueOrEvent: unknown): void;
  onBlur(this: void): void;
}

type Attributes = Omit<
  ComponentPropsWithoutRef<'input'>,
  'name' | 'type' | 'children' | 'defaultValue'
>;

/** Props of {@link Field}. Any other attribute goes to the control. */
export interface FieldProps<Value = string | number | boolean | readonly (string | number)[]>
  extends Attributes, Pick<ComponentPropsWithoutRef<'textarea'>, 'rows'> {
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
  /** The choices of a select, or of a group of radio buttons or checkboxes. The field's value is the chosen `value`. */
  options?: readonly FieldOption[] | undefined;
  /** Its value until the user changes it. It may arrive late. A checkbox takes a boolean. */
  defaultValue?: Value | undefined;
  /** Renders a control that takes `value` and `onChange`, such as a UI kit's. It needs a `defaultValue`. */
  render?: ((control: FieldRenderProps<Value>) => ReactNode) | undefined;
  /** A control of your own, or a function that renders one. For a select, its `<option>` elements. */
  children?: ReactNode | ((control: FieldControlProps) => ReactNode);
}

/** The props that `DialogForm` and `StepForm` share. Any other attribute goes to the `<form>`. */
export interface SharedFormProps<Values> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'title' | 'action'
> {
  /**
   * Turns the fields into the form's values.
   * @default an object of the named fields, in which each `Field` has a typed value
   */
  read?: ((data: FormData) => Values) | undefined;
  /** The `useForm()` result of react-hook-form, which then validates and supplies the values. */
  form?: HookForm<Values> | undefined;
  /**
   * With `false`, the list at the top of the form has only the errors that nothing else shows.
   * @default true
   */
  errorSummary?: boolean | undefined;
  /** More buttons, beside the form's own. */
  footer?: ReactNode;
  /** The fields. */
  children?: ReactNode;
}

type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | Blob
  | FileList
  | ((...args: never[]) => unknown);

/** What may follow the name of a value of type `T`. Beyond five levels, anything may. */
type NameEnding<T, Depth extends unknown[]> = unknown extends T
  ? string
  : Depth['length'] extends 5
    ? string
    : T extends Leaf
      ? ''
      : T extends readonly (infer Item)[]
        ? '' | '[]' | `${`.${number}` | `[${number}]`}${NameEnding<Item, [...Depth, 0]>}`
        : '' | `.${FieldName<T, [...Depth, 0]>}`;

/** The names of the fields that give `T`. */
type FieldName<T, Depth extends unknown[] = []> = T extends Leaf
  ? never
  : { [Key in keyof T & (string | number)]-?: `${Key}${NameEnding<T[Key], Depth>}` }[keyof T &
      (string | number)];

type CheckedName<T> = unknown extends T
  ? string
  : [FieldName<T>] extends [never]
    ? string
    : FieldName<T>;

/** `T` while the user is still filling it in. */
type Unfinished<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? Unfinished<Item>[]
    : { [Key in keyof T]?: Unfinished<T[Key]> };

/** What the children of a form are given if they are a function. `Values` is what the fields give. */
export interface FormChildrenProps<Values = unknown> {
  /** A `Field` whose `name` is checked. It keeps its identity. */
  Field<Value = FieldProps['defaultValue']>(
    this: void,
    props: Omit<FieldProps<Value>, 'name'> & { name: CheckedName<Values> },
  ): ReactElement;
  /** What the fields hold now. */
  values: unknown extends Values ? Record<string, unknown> : Unfinished<Values>;
}

/** Adds function children to a form's `Props`. They follow `Input`, or else `Values`, or with `read` nothing. */
export type WithFormChildren<Props, Values, Input, Read> = Omit<Props, 'children'> & {
  read?: ((data: FormData) => Read) | undefined;
  form?: { formState: { errors: object; defaultValues?: Input | undefined } } | undefined;
  children?:
    | ReactNode
    | ((
        form: NoInfer<
          FormChildrenProps<
            unknown extends Read ? (unknown extends Input ? Values : Input) : unknown
          >
        >,
      ) => ReactNode);
};
