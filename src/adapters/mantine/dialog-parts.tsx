'use client';

import {
  createElement,
  type ChangeEvent,
  type ComponentPropsWithoutRef,
  type ReactElement,
} from 'react';
import { Alert, Button, Checkbox, Group, Input, Loader, Progress, Stack } from '@mantine/core';
import type {
  ButtonProps,
  CheckboxPartProps,
  FieldPartProps,
  LayoutPartProps,
  MessagePartProps,
  ProgressBarPartProps,
} from '../../dialogs/part-types.js';
import type { Views } from '../../wizard/options.js';
import { MESSAGE_VIEWS } from '../message-views.js';
import { MantineModal } from './modal.js';

function MantineButton({
  variant,
  isQuiet,
  isBusy,
  color,
  ...attributes
}: ButtonProps): ReactElement {
  return (
    <Button
      variant={variant === 'secondary' ? 'default' : isQuiet ? 'outline' : 'filled'}
      color={variant === 'danger' ? 'red' : undefined}
      // Mantine's `loading` would disable the button, which drops the focus.
      leftSection={isBusy ? <Loader size="xs" color="currentColor" /> : undefined}
      opacity={attributes['aria-disabled'] ? 0.6 : undefined}
      {...attributes}
    />
  );
}

function MantineField({
  kind,
  label,
  hint,
  error,
  labelProps,
  hintProps,
  errorProps,
  children,
}: FieldPartProps): ReactElement {
  // Mantine puts a hint between the label and the control. A checkbox contains its own label.
  const isCheckbox = kind === 'checkbox';
  const description = !!hint && (
    <Input.Description {...(isCheckbox ? { mt: 5 } : { mb: 5 })} {...hintProps}>
      {hint}
    </Input.Description>
  );
  return (
    <div>
      {!!label && !isCheckbox && (
        <Input.Label labelElement={kind === 'group' ? 'div' : 'label'} {...labelProps}>
          {label}
        </Input.Label>
      )}
      {!isCheckbox && description}
      {children}
      {isCheckbox && description}
      {!!error && (
        <Input.Error mt={5} {...errorProps}>
          {error}
        </Input.Error>
      )}
    </div>
  );
}

type ControlAttributes = Pick<
  ComponentPropsWithoutRef<'input'>,
  'id' | 'size' | 'aria-describedby' | 'aria-invalid'
>;

/** Mantine would replace the attributes that tie a control to its field, so they are set last. */
export function toInputProps(tag: string, { size, ...attributes }: ControlAttributes): object {
  const { id, 'aria-describedby': describedBy, 'aria-invalid': isInvalid } = attributes;
  const ariaProps = { id, 'aria-describedby': describedBy, 'aria-invalid': isInvalid };
  return {
    ...attributes,
    error: !!isInvalid,
    renderRoot: (props: object) => createElement(tag, { ...props, ...ariaProps }),
  };
}

function MantineInput(props: ComponentPropsWithoutRef<'input'>): ReactElement {
  return <Input {...toInputProps('input', props)} />;
}

function MantineCheckbox({
  size,
  onChange,
  onCheckedChange,
  ...props
}: CheckboxPartProps): ReactElement {
  function handleChange(event: ChangeEvent<HTMLInputElement>): void {
    onChange?.(event);
    onCheckedChange?.(event.target.checked);
  }
  return <Checkbox {...props} error={!!props['aria-invalid']} onChange={handleChange} />;
}

function MantineMessage({ kind, id, role, children }: MessagePartProps): ReactElement {
  if (kind === 'field')
    return (
      <Input.Error mt={5} {...{ id, role }}>
        {children}
      </Input.Error>
    );
  return (
    <Alert color={kind === 'error' ? 'red' : 'yellow'} id={id} role={role ?? 'group'}>
      {children}
    </Alert>
  );
}

function MantineActions({ children }: LayoutPartProps): ReactElement {
  return (
    <Group justify="flex-end" className="rdu-mantine-actions">
      {children}
    </Group>
  );
}

function MantineStack({ children }: LayoutPartProps): ReactElement {
  return <Stack className="rdu-mantine-stack">{children}</Stack>;
}

function MantineProgressBar({ value, label }: ProgressBarPartProps): ReactElement {
  return <Progress value={value * 100} aria-label={label} w="100%" />;
}

/**
 * The parts for confirm, prompt, alert and choice only. Use it in an app without our forms and wizards.
 *
 * @example
 * <ConfirmProvider components={dialogComponents}><App /></ConfirmProvider>
 */
export const dialogComponents: Views = {
  ...MESSAGE_VIEWS,
  modal: MantineModal,
  button: MantineButton,
  field: MantineField,
  input: MantineInput,
  checkbox: MantineCheckbox,
  message: MantineMessage,
  actions: MantineActions,
  stack: MantineStack,
  progressBar: MantineProgressBar,
};
