'use client';

import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import { ComboboxChevron, Input, Radio, Stack, Stepper, Title } from '@mantine/core';
import type { HeadingPartProps, RadioGroupPartProps } from '../../dialogs/part-types.js';
import { WizardView } from '../../ui/wizard/wizard-view.js';
import type { AdapterViews } from '../../wizard/components/session.js';
import type { ProgressPartProps, Views } from '../../wizard/options.js';
import { ProgressLabel } from '../progress-label.js';
import { dialogComponents, toInputProps } from './dialog-parts.js';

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

function MantineHeading({ kind, as, ...props }: HeadingPartProps): ReactElement {
  return <Title order={as === 'h2' ? 2 : 3} size={kind === 'wizard' ? 'h3' : 'h5'} {...props} />;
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
      {items.map(({ id, label: text, status, statusLabel, goTo }, index) => (
        <Stepper.Step
          key={id}
          label={<ProgressLabel label={text} statusLabel={statusLabel} />}
          // Mantine 7 removes the bare number from a done step, which throws on a translated page.
          icon={<span>{index + 1}</span>}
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
  ...dialogComponents,
  ...({ wizard: WizardView } satisfies AdapterViews),
  textarea: MantineTextarea,
  select: MantineSelect,
  radioGroup: MantineRadioGroup,
  heading: MantineHeading,
  progress: MantineProgress,
};
