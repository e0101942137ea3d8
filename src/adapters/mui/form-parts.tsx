'use client';

import { useContext, type ComponentPropsWithoutRef, type ReactElement } from 'react';
import {
  ButtonBase,
  FormControlLabel,
  OutlinedInput,
  Radio,
  RadioGroup,
  Select,
  Step,
  StepLabel,
  Stepper,
  Typography,
} from '@mui/material';
import type { HeadingPartProps, RadioGroupPartProps } from '../../dialogs/part-types.js';
import { WizardView } from '../../ui/wizard/wizard-view.js';
import type { AdapterViews } from '../../wizard/components/session.js';
import type { ProgressPartProps, Views } from '../../wizard/options.js';
import { ProgressLabel } from '../progress-label.js';
import { dialogComponents, forInput, LabelContext, toInputProps } from './dialog-parts.js';

function MuiTextarea({ rows = 3, ...props }: ComponentPropsWithoutRef<'textarea'>): ReactElement {
  return (
    <OutlinedInput
      multiline
      rows={rows}
      label={useContext(LabelContext)}
      {...toInputProps(props)}
    />
  );
}

function MuiSelect({
  children,
  multiple,
  ...props
}: ComponentPropsWithoutRef<'select'>): ReactElement {
  return (
    <Select
      native
      notched
      multiple={multiple}
      label={useContext(LabelContext)}
      {...toInputProps(props)}
    >
      {children}
    </Select>
  );
}

function MuiRadioGroup({
  options,
  required,
  disabled,
  ...props
}: RadioGroupPartProps): ReactElement {
  return (
    <RadioGroup {...props}>
      {options.map((option) => (
        <FormControlLabel
          key={option.value}
          {...option}
          disabled={disabled || option.disabled}
          control={<Radio {...forInput({ required })} />}
        />
      ))}
    </RadioGroup>
  );
}

function MuiHeading({ kind, as, ...props }: HeadingPartProps): ReactElement {
  return <Typography component={as} variant={kind === 'wizard' ? 'h6' : 'subtitle1'} {...props} />;
}

function MuiProgress({ label, items }: ProgressPartProps): ReactElement {
  return (
    <Stepper
      nonLinear
      alternativeLabel
      aria-label={label}
      activeStep={items.findIndex(({ status }) => status === 'current')}
    >
      {items.map(({ id, label: text, status, statusLabel, goTo }) => {
        const content = <ProgressLabel label={text} statusLabel={statusLabel} />;
        return (
          <Step
            key={id}
            completed={status === 'done'}
            aria-current={status === 'current' ? 'step' : undefined}
          >
            <StepLabel>
              {goTo ? (
                <ButtonBase focusRipple onClick={goTo} sx={{ font: 'inherit' }}>
                  {content}
                </ButtonBase>
              ) : (
                content
              )}
            </StepLabel>
          </Step>
        );
      })}
    </Stepper>
  );
}

/**
 * Makes every dialog, form and wizard look like MUI. Put the provider inside MUI's `ThemeProvider`.
 *
 * @example
 * <ConfirmProvider components={components}><App /></ConfirmProvider>
 */
export const components: Views = {
  ...dialogComponents,
  ...({ wizard: WizardView } satisfies AdapterViews),
  textarea: MuiTextarea,
  select: MuiSelect,
  radioGroup: MuiRadioGroup,
  heading: MuiHeading,
  progress: MuiProgress,
};
