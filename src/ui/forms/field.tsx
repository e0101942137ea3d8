'use client';

import {
  createContext,
  forwardRef,
  isValidElement,
  useContext,
  useId,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { usageError } from '../../core/usage.js';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import { combine, queryAll } from '../dom.js';
import { focusFirst, tabStopsIn } from '../frame/focus.js';
import { LabelledControl, type ControlAttributes } from '../parts/labelled-control.js';
import { findById, HIDDEN_VALUE, toTexts } from './controls.js';
import { ChildControl, PartControl, RenderedControl } from './field-controls.js';
import { isTicked, type FieldSetup } from './field-state.js';
import { getFieldType } from './field-types.js';
import { toPath } from './paths.js';
import { FormStore, NO_OWNER } from './store.js';
import type { FieldControlProps, FieldProps } from './types.js';

/** What a `Field` gets from the form around it. */
export interface FormState {
  store: FormStore;
  /** The message for each wrong path, and for each path that it lies in. */
  errors: ReadonlyMap<string, string | undefined>;
  /** The path of the field whose error is announced, because that field had the focus already. */
  announcedPath?: string | undefined;
  isDisabled?: boolean;
}

export const FormContext = /* @__PURE__ */ createContext<FormState | undefined>(undefined);

type Handler = (event: never) => void;

function FieldWithRef(props: FieldProps<unknown>, ref: Ref<unknown>): ReactElement {
  const { name, label, hint, options, type, defaultValue, render, children, ...attributes } = props;
  if (process.env.NODE_ENV !== 'production') checkField(props);
  const form = useContext(FormContext);
  const [store] = useState(() => form?.store ?? new FormStore(NO_OWNER));
  const ownId = useId();
  const setup = describeField(
    props,
    attributes.id ?? ownId,
    attributes.disabled || form?.isDisabled,
  );
  const [field] = useState(() => store.createField(setup));
  const view = useSyncExternalStore(field.view.subscribe, field.view.get, field.view.get);

  useClientLayoutEffect(() => store.update(field, setup), [props, setup.disabled]);
  useClientLayoutEffect(() => store.register(field, name), [store, field, name]);
  useClientLayoutEffect(() => {
    if (field.status !== 'remounting') return;
    store.finishRemount(field);
    if (field.hadFocus) focusControl(findById(store.element, field.setup.id));
  }, [store, field, view.version]);
  useClientLayoutEffect(() =>
    ref && setup.control === 'part' ? attachRef(store, setup, ref) : undefined,
  );

  /** The app's handlers hear only of what the user does. */
  const guard = (handler: Handler | undefined): Handler | undefined =>
    handler &&
    ((event) =>
      void (store.isUpdatingControls || store.hookForm?.isOwnHandler(handler) || handler(event)));
  const shared = {
    ...attributes,
    ...(attributes.onChange && { onChange: guard(attributes.onChange) }),
    ...(attributes.onInput && { onInput: guard(attributes.onInput) }),
    ...(attributes.onBlur && { onBlur: guard(attributes.onBlur) }),
    ...(setup.disabled && { disabled: true }),
    ...(ref && setup.control !== 'part' && { ref }),
    name,
  };
  // Without a form, nothing writes a new default into the control, so React is given it.
  const startValue = form || render ? view.value : (defaultValue ?? attributes.defaultChecked);

  function renderControl(ariaProps: ControlAttributes): ReactNode {
    const control = { ...shared, ...ariaProps } as FieldControlProps;
    if (render)
      return <RenderedControl {...{ store, field, control, render }} value={view.value} />;
    const withDefault = (value: unknown): FieldControlProps => ({
      ...control,
      ...toDefaultProps(setup, type, value),
    });
    if (setup.control === 'child')
      return (
        <ChildControl
          key={view.version}
          field={field}
          props={withDefault(startValue)}
          fallbackProps={withDefault(setup.defaultValue)}
        >
          {children}
        </ChildControl>
      );
    return (
      <PartControl key={view.version} {...{ setup, type, label }} control={withDefault(startValue)}>
        {children as ReactNode}
      </PartControl>
    );
  }

  const path = toPath(name);
  return (
    <LabelledControl
      {...{ label, hint }}
      kind={setup.control === 'part' ? setup.type.kind : 'custom'}
      id={setup.id}
      describedBy={attributes['aria-describedby']}
      error={form?.errors.get(path)}
      announcesError={form?.announcedPath === path}
    >
      {renderControl}
    </LabelledControl>
  );
}

/**
 * A label, a control, a hint and the control's error, tied together. In a `DialogForm` or a
 * `StepForm` its value is typed: a checkbox gives a boolean, and a number field a number.
 *
 * @example
 * <Field name="address.city" label="City" hint="As on your ID" />
 */
export const Field = /* @__PURE__ */ forwardRef(FieldWithRef) as <
  Value = FieldProps['defaultValue'],
>(
  props: FieldProps<Value>,
) => ReactElement;

function describeField(
  props: FieldProps<unknown>,
  id: string,
  disabled: boolean | undefined,
): FieldSetup {
  const { name, options, multiple, readOnly, value, checked, children } = props;
  const type = getFieldType(props.type, !!options);
  const child =
    isValidElement<FieldProps>(children) && type.part !== 'select' ? children.props : undefined;
  const isBox = type.part === 'checkbox';
  return {
    ...{ name, id, type, options, multiple, readOnly, disabled },
    control: props.render ? 'render' : children && type.part !== 'select' ? 'child' : 'part',
    defaultValue:
      props.defaultValue === undefined
        ? (props.defaultChecked ?? child?.defaultValue ?? child?.defaultChecked)
        : props.defaultValue,
    boxValue: String((isBox && value) || 'on'),
    isControlled: [isBox ? checked : value, child?.value, child?.checked].some(
      (it) => it !== undefined,
    ),
    isHidden: props.type === 'hidden',
  };
}

function checkField({
  name,
  options,
  type = options && 'select',
  render,
  children,
  ...props
}: FieldProps<unknown>): void {
  if (!name) throw usageError('a Field has no name. Pass one, such as name="email".');
  if (render && !('defaultValue' in props))
    throw usageError(
      `the Field '${name}' has render but no defaultValue. Pass its empty value, such as '' or [].`,
    );
  if (type === 'radio' && !options && !children && !render)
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
function toDefaultProps(setup: FieldSetup, type: string | undefined, value: unknown): object {
  if (value === undefined || setup.isControlled || setup.type.update === 'never') return {};
  if (setup.type.value === 'boolean') return { defaultChecked: isTicked(setup, value) };
  // A child may take any value, such as an array, but only its own default is known to suit it.
  if (setup.control === 'child' && typeof value === 'object' && value === setup.defaultValue)
    return { defaultValue: value };
  const texts = toTexts(value);
  const isList = (setup.multiple && type !== 'email') || setup.type.value === 'list';
  return { defaultValue: isList ? texts : (texts[0] ?? '') };
}

/** Focuses a control, or the chosen one of a group. */
function focusControl(element: HTMLElement | undefined): void {
  if (element)
    focusFirst([
      element.matches(HIDDEN_VALUE) ? element.previousElementSibling : element,
      ...tabStopsIn(element),
    ]);
}

/** In React 18 a part need not pass a ref on, so the ref is given the control itself. `register` wants each radio button. */
function attachRef(
  store: FormStore,
  { id, type }: FieldSetup,
  ref: NonNullable<Ref<unknown>>,
): () => void {
  const element = findById(store.element, id);
  const set = (target: unknown): unknown =>
    typeof ref === 'function' ? ref(target) : (ref.current = target);
  const targets =
    element && type.kind === 'group' && typeof ref === 'function'
      ? queryAll(element, 'input')
      : [element ?? null];
  const cleanups = targets.map(set).filter((it) => typeof it === 'function') as (() => void)[];
  return cleanups.length ? combine(...cleanups) : () => void set(null);
}
