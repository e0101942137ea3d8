'use client';

import {
  createElement,
  useCallback,
  useEffect,
  useRef,
  useState,
  type ChangeEvent,
  type ComponentPropsWithoutRef,
  type ReactElement,
} from 'react';
import {
  Alert,
  Box,
  Button,
  Checkbox,
  ComboboxChevron,
  Group,
  Input,
  Loader,
  Modal,
  Radio,
  Stack,
  Stepper,
  Title,
} from '@mantine/core';
import { useExitTransition } from '../dialogs/hooks.js';
import type { ModalViewProps } from '../dialogs/messages/view-types.js';
import type {
  ButtonProps,
  CheckboxPartProps,
  FieldPartProps,
  HeadingPartProps,
  LayoutPartProps,
  MessagePartProps,
  RadioGroupPartProps,
} from '../dialogs/part-types.js';
import { listen } from '../ui/dom.js';
import type { ProgressPartProps, Views } from '../wizard/options.js';
import { ProgressLabel } from './progress-label.js';
import { VIEWS_FROM_PARTS } from './views.js';

function MantineModal({
  open,
  role,
  title,
  description,
  className,
  onDismiss,
  children,
  ...props
}: ModalViewProps): ReactElement {
  const onExited = useExitTransition();
  const content = useRef<HTMLElement | null>(null);
  // Mantine plays its entrance only when `opened` changes.
  const [hasMounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);

  // Mantine's own handler would close every open modal at once.
  useEffect(() =>
    listen(
      window,
      ['keydown'],
      (event) => {
        const isForPopup =
          (event.target as Element).getAttribute?.('data-mantine-stop-propagation') === 'true';
        const isOnTop =
          [...document.querySelectorAll('[data-modal-content],dialog[open]')].at(-1) ===
          content.current;
        if (
          event.key !== 'Escape' ||
          event.isComposing ||
          event.defaultPrevented ||
          isForPopup ||
          !isOnTop
        )
          return;
        event.preventDefault();
        onDismiss('escape');
      },
      false,
    ),
  );

  // Mantine's focus trap moves the focus whenever this ref changes its identity.
  const attach = useCallback(
    (element: HTMLElement | null): void => {
      content.current = element;
      // Mantine has no prop for the role.
      element?.setAttribute('role', role);
    },
    [role],
  );

  return (
    <Modal.Root
      opened={open && hasMounted}
      onClose={() => onDismiss('backdrop')}
      closeOnEscape={false}
      returnFocus={false}
      onExitTransitionEnd={onExited}
    >
      <Modal.Overlay />
      <Modal.Content
        ref={attach}
        classNames={{ content: className }}
        aria-label={props['aria-label']}
      >
        {!!title && (
          <Modal.Header role="none">
            <Modal.Title>{title}</Modal.Title>
          </Modal.Header>
        )}
        {/* Mantine makes its body the dialog's description, so the fields and buttons are outside it. */}
        {!!description && <Modal.Body fz="sm">{description}</Modal.Body>}
        <Box
          p="var(--mb-padding, var(--mantine-spacing-md))"
          {...((title || description) && { pt: 0 })}
        >
          {children}
        </Box>
      </Modal.Content>
    </Modal.Root>
  );
}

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
function toInputProps(tag: string, { size, ...attributes }: ControlAttributes): object {
  const { id, 'aria-describedby': describedBy, 'aria-invalid': isInvalid } = attributes;
  const ties = { id, 'aria-describedby': describedBy, 'aria-invalid': isInvalid };
  return {
    ...attributes,
    error: !!isInvalid,
    renderRoot: (props: object) => createElement(tag, { ...props, ...ties }),
  };
}

function MantineInput(props: ComponentPropsWithoutRef<'input'>): ReactElement {
  return <Input {...toInputProps('input', props)} />;
}

function MantineTextarea(props: ComponentPropsWithoutRef<'textarea'>): ReactElement {
  return <Input multiline {...toInputProps('textarea', props)} />;
}

function MantineSelect(props: ComponentPropsWithoutRef<'select'>): ReactElement {
  return (
    <Input
      pointer
      rightSection={<ComboboxChevron />}
      rightSectionPointerEvents="none"
      {...toInputProps('select', props)}
    />
  );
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

function MantineRadioGroup({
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
    <Stack role="radiogroup" gap="xs" mt={5} {...attributes}>
      {options.map((option) => (
        <Radio
          key={option.value}
          {...{ ...option, name, required, onChange }}
          disabled={disabled || option.disabled}
          {...(value === undefined
            ? { defaultChecked: option.value === defaultValue }
            : { checked: option.value === value })}
        />
      ))}
    </Stack>
  );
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

function MantineHeading({ kind, as, ...props }: HeadingPartProps): ReactElement {
  return <Title order={as === 'h2' ? 2 : 3} size={kind === 'wizard' ? 'h3' : 'h5'} {...props} />;
}

function MantineActions({ children }: LayoutPartProps): ReactElement {
  return <Group justify="flex-end">{children}</Group>;
}

function MantineProgress({ label, items }: ProgressPartProps): ReactElement {
  return (
    <Stepper
      size="xs"
      role="group"
      aria-label={label}
      active={items.findIndex(({ status }) => status === 'current')}
      onStepClick={(index: number) => items[index]?.goTo?.()}
    >
      {items.map(({ id, label: text, status, statusLabel, goTo }) => (
        <Stepper.Step
          key={id}
          label={<ProgressLabel label={text} statusLabel={statusLabel} />}
          allowStepSelect={!!goTo}
          allowStepClick={!!goTo}
          aria-current={status === 'current' ? 'step' : undefined}
          aria-disabled={!goTo}
          {...(status === 'skipped' && { color: 'gray', completedIcon: '–' })}
        />
      ))}
    </Stepper>
  );
}

/**
 * Makes every dialog, form and wizard look like Mantine. Put the provider inside `MantineProvider`.
 *
 * @example
 * <ConfirmProvider components={components}><App /></ConfirmProvider>
 */
export const components: Views = {
  ...VIEWS_FROM_PARTS,
  modal: MantineModal,
  button: MantineButton,
  field: MantineField,
  input: MantineInput,
  textarea: MantineTextarea,
  select: MantineSelect,
  checkbox: MantineCheckbox,
  radioGroup: MantineRadioGroup,
  message: MantineMessage,
  heading: MantineHeading,
  actions: MantineActions,
  stack: Stack,
  progress: MantineProgress,
};
