'use client';

import {
  createContext,
  isValidElement,
  useContext,
  type ChangeEvent,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  Alert,
  Button,
  Checkbox,
  CircularProgress,
  DialogActions,
  FormControl,
  FormControlLabel,
  FormHelperText,
  FormLabel,
  InputLabel,
  LinearProgress,
  OutlinedInput,
  Stack,
} from '@mui/material';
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
import { isOlderMui, MuiModal } from './modal.js';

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
export const LabelContext = /* @__PURE__ */ createContext<ReactNode>(undefined);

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
export function toInputProps({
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

/** Passes attributes to the `<input>` in a checkbox or a radio button. Before 6.5, MUI has no `slotProps` there. */
export function forInput(input: object): object {
  return isOlderMui() ? { inputProps: input } : { slotProps: { input } };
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
      {...forInput(input)}
    />
  );
  return <FormControlLabel label={label} disabled={disabled} control={box} />;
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

function MuiActions({ children }: LayoutPartProps): ReactElement {
  return <DialogActions sx={{ flexWrap: 'wrap', rowGap: 1 }}>{children}</DialogActions>;
}

function MuiStack({ children }: LayoutPartProps): ReactElement {
  return (
    <Stack useFlexGap spacing={2}>
      {children}
    </Stack>
  );
}

function MuiProgressBar({ value, label }: ProgressBarPartProps): ReactElement {
  return (
    <LinearProgress
      variant="determinate"
      value={value * 100}
      aria-label={label}
      sx={{ width: '100%' }}
    />
  );
}

/**
 * The parts for confirm, prompt, alert and choice only. Use it in an app without our forms and wizards.
 *
 * @example
 * <ConfirmProvider components={dialogComponents}><App /></ConfirmProvider>
 */
export const dialogComponents: Views = {
  ...MESSAGE_VIEWS,
  modal: MuiModal,
  button: MuiButton,
  field: MuiField,
  input: MuiInput,
  checkbox: MuiCheckbox,
  message: MuiMessage,
  actions: MuiActions,
  stack: MuiStack,
  progressBar: MuiProgressBar,
};
