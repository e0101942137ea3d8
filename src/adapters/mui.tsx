'use client';

import {
  createContext,
  isValidElement,
  useContext,
  useId,
  type ChangeEvent,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  Alert,
  Button,
  ButtonBase,
  Checkbox,
  CircularProgress,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  FormControl,
  FormControlLabel,
  FormHelperText,
  FormLabel,
  InputLabel,
  OutlinedInput,
  Radio,
  RadioGroup,
  Select,
  Stack,
  Step,
  StepLabel,
  Stepper,
  Typography,
} from '@mui/material';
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
import type { ProgressPartProps, Views } from '../wizard/options.js';
import { ProgressLabel } from './progress-label.js';
import { VIEWS_FROM_PARTS } from './views.js';

/** The buttons are inside the content here. These styles put them where MUI's own row would be. */
const CONTENT_SX = {
  position: 'relative',
  typography: 'body1',
  '&:has(.MuiDialogActions-root)': { pb: 0 },
  '&, & :has(.MuiDialogActions-root), & .MuiDialogActions-root': { background: 'inherit' },
  '& .MuiDialogActions-root': { position: 'sticky', bottom: 0, zIndex: 2, mx: -3 },
  scrollPaddingBottom: 60,
};

function MuiModal({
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
  const id = useId();
  const paper = {
    role,
    className,
    'aria-label': props['aria-label'],
    'aria-describedby': description ? id : undefined,
  };
  return (
    <Dialog
      open={open}
      fullWidth
      maxWidth="xs"
      onClose={(_: unknown, reason: string) =>
        onDismiss(reason === 'backdropClick' ? 'backdrop' : 'escape')
      }
      slotProps={{ paper, transition: { onExited } }}
    >
      {!!title && <DialogTitle>{title}</DialogTitle>}
      <DialogContent sx={CONTENT_SX}>
        {!!description && (
          <DialogContentText id={id} component="div">
            {description}
          </DialogContentText>
        )}
        {children}
      </DialogContent>
    </Dialog>
  );
}

function MuiButton({ variant, isQuiet, isBusy, color, ...attributes }: ButtonProps): ReactElement {
  return (
    <Button
      variant={variant === 'secondary' || isQuiet ? 'text' : 'contained'}
      color={variant === 'danger' ? 'error' : 'primary'}
      // MUI's `loading` would disable the button, which drops the focus.
      startIcon={isBusy && <CircularProgress size="1em" color="inherit" aria-hidden />}
      sx={{ '&[aria-disabled=true]': { opacity: 0.6 } }}
      {...attributes}
    />
  );
}

/** An outlined control needs its label, to leave a gap for the label in its border. */
const LabelContext = /* @__PURE__ */ createContext<ReactNode>(undefined);

function MuiField({
  kind,
  label,
  hint,
  error,
  labelProps,
  hintProps,
  errorProps,
  children,
}: FieldPartProps): ReactElement {
  const helperSx = kind === 'input' ? undefined : { mx: 0 };
  return (
    <FormControl fullWidth error={!!error}>
      {!!label && kind === 'input' && (
        <InputLabel {...labelProps} shrink={needsRaisedLabel(children) || undefined}>
          {label}
        </InputLabel>
      )}
      {!!label && kind === 'group' && (
        <FormLabel component="span" {...labelProps}>
          {label}
        </FormLabel>
      )}
      {!!label && kind === 'custom' && <FormLabel {...labelProps}>{label}</FormLabel>}
      <LabelContext.Provider value={label}>{children}</LabelContext.Provider>
      {!!hint && (
        <FormHelperText component="div" error={false} sx={helperSx} {...hintProps}>
          {hint}
        </FormHelperText>
      )}
      {!!error && (
        <FormHelperText component="div" sx={helperSx} {...errorProps}>
          {error}
        </FormHelperText>
      )}
    </FormControl>
  );
}

/** These types of control show something also while they are empty, which the label must not cover. */
const SHOWS_WHILE_EMPTY = /date|time|month|week|file|color|range|select/;

function needsRaisedLabel(control: ReactNode): boolean {
  const type = isValidElement<{ type?: string }>(control) ? control.props.type : undefined;
  return SHOWS_WHILE_EMPTY.test(type ?? '');
}

type TextProps = Pick<
  ComponentPropsWithoutRef<'input'>,
  'id' | 'name' | 'type' | 'value' | 'defaultValue' | 'autoFocus' | 'disabled' | 'className'
> & {
  onChange?: ((event: never) => void) | undefined;
};

/** Splits attributes into those that MUI's component has to know, and those for the element in it. */
function toInputProps({
  id,
  name,
  type,
  value,
  defaultValue,
  autoFocus,
  disabled,
  className,
  onChange,
  ...inputProps
}: TextProps): object {
  return {
    id,
    name,
    type,
    value,
    defaultValue,
    autoFocus,
    disabled,
    className,
    onChange,
    inputProps,
  };
}

function MuiInput(props: ComponentPropsWithoutRef<'input'>): ReactElement {
  const isNotched = SHOWS_WHILE_EMPTY.test(props.type ?? '') || undefined;
  return (
    <OutlinedInput label={useContext(LabelContext)} notched={isNotched} {...toInputProps(props)} />
  );
}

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

function MuiCheckbox({
  label,
  checked,
  defaultChecked,
  name,
  value,
  disabled,
  onChange,
  onCheckedChange,
  ...input
}: CheckboxPartProps): ReactElement {
  function handleChange(event: ChangeEvent<HTMLInputElement>): void {
    onChange?.(event);
    onCheckedChange?.(event.target.checked);
  }
  const box = (
    <Checkbox
      {...{ checked, defaultChecked, name, value }}
      onChange={handleChange}
      slotProps={{ input }}
    />
  );
  return <FormControlLabel label={label} disabled={disabled} control={box} />;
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
          control={<Radio slotProps={{ input: { required } }} />}
        />
      ))}
    </RadioGroup>
  );
}

function MuiMessage({ kind, id, role, children }: MessagePartProps): ReactElement {
  if (kind === 'field')
    return (
      <FormHelperText component="div" error {...{ id, role }}>
        {children}
      </FormHelperText>
    );
  return (
    <Alert severity={kind === 'error' ? 'error' : 'warning'} id={id} role={role ?? 'none'}>
      {children}
    </Alert>
  );
}

function MuiHeading({ kind, as, ...props }: HeadingPartProps): ReactElement {
  return <Typography component={as} variant={kind === 'wizard' ? 'h6' : 'subtitle1'} {...props} />;
}

function MuiActions({ children }: LayoutPartProps): ReactElement {
  return <DialogActions sx={{ flexWrap: 'wrap' }}>{children}</DialogActions>;
}

function MuiStack({ children }: LayoutPartProps): ReactElement {
  // A floating label needs room above its field, and a description has MUI's own gap below it.
  const sx = {
    '.MuiDialogContent-root > form > &': { pt: 1 },
    '.MuiDialogContentText-root + form > &': { pt: 2.5 },
  };
  return (
    <Stack useFlexGap spacing={2} sx={sx}>
      {children}
    </Stack>
  );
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
  ...VIEWS_FROM_PARTS,
  modal: MuiModal,
  button: MuiButton,
  field: MuiField,
  input: MuiInput,
  textarea: MuiTextarea,
  select: MuiSelect,
  checkbox: MuiCheckbox,
  radioGroup: MuiRadioGroup,
  message: MuiMessage,
  heading: MuiHeading,
  actions: MuiActions,
  stack: MuiStack,
  progress: MuiProgress,
};
