// The built-in look of the controls, and of the label and the messages around one.
import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import type {
  CheckboxPartProps,
  FieldPartProps,
  RadioGroupPartProps,
} from '../../dialogs/part-types.js';
import { classNames } from './use-parts.js';

export function BuiltInInput({
  className,
  ...attributes
}: ComponentPropsWithoutRef<'input'>): ReactElement {
  return <input className={classNames('rdu-input', className)} {...attributes} />;
}

export function BuiltInTextarea({
  className,
  ...attributes
}: ComponentPropsWithoutRef<'textarea'>): ReactElement {
  return <textarea className={classNames('rdu-input', className)} {...attributes} />;
}

export function BuiltInSelect({
  className,
  ...attributes
}: ComponentPropsWithoutRef<'select'>): ReactElement {
  return <select className={classNames('rdu-input', className)} {...attributes} />;
}

export function BuiltInCheckbox({
  label,
  onChange,
  onCheckedChange,
  ...attributes
}: CheckboxPartProps): ReactElement {
  return (
    <label className="rdu-checkbox">
      <input
        type="checkbox"
        {...attributes}
        onChange={(event) => {
          onChange?.(event);
          onCheckedChange?.(event.target.checked);
        }}
      />
      <span>{label}</span>
    </label>
  );
}

export function BuiltInRadioGroup({
  options,
  value,
  defaultValue,
  name,
  required,
  disabled,
  onChange,
  ...attributes
}: RadioGroupPartProps): ReactElement {
  return (
    <div role="radiogroup" {...attributes}>
      {options.map((option) => (
        <label key={option.value} className="rdu-checkbox">
          <input
            type="radio"
            {...{ name, required, onChange }}
            value={option.value}
            disabled={disabled || option.disabled}
            {...(value === undefined
              ? { defaultChecked: option.value === defaultValue }
              : { checked: option.value === value })}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}

export function BuiltInField({
  kind,
  label,
  hint,
  error,
  labelProps,
  hintProps,
  errorProps,
  children,
}: FieldPartProps): ReactElement {
  const Label = kind === 'group' ? 'span' : 'label';
  return (
    <div className="rdu-field" data-kind={kind}>
      {!!label && kind !== 'checkbox' && <Label {...labelProps}>{label}</Label>}
      {children}
      {!!hint && (
        <div className="rdu-hint" {...hintProps}>
          {hint}
        </div>
      )}
      {!!error && (
        <div className="rdu-field-error" {...errorProps}>
          {error}
        </div>
      )}
    </div>
  );
}
