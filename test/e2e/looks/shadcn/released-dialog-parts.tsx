'use client';

// The look of react-deferred-ui's dialogs, forms and wizards, made from this app's own components.
// Use it as <ConfirmProvider components={components}>. The behaviour stays in the package.
import { useId, type ComponentProps } from 'react';
import { useExitTransition, type ModalViewProps, type Views } from 'react-deferred-ui';
import { Alert, AlertDescription } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import {
  Dialog,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
} from '@/components/ui/dialog';
import { Input } from '@/components/ui/input';
import { Label } from '@/components/ui/label';
import { NativeSelect } from '@/components/ui/native-select';
import { RadioGroup, RadioGroupItem } from '@/components/ui/radio-group';
import { Textarea } from '@/components/ui/textarea';
import { cn } from '@/lib/utils';

type PropsOf<Part extends keyof Views> = ComponentProps<NonNullable<Views[Part]>>;

function Modal({
  open,
  role,
  title,
  description,
  className,
  onDismiss,
  children,
  ...props
}: ModalViewProps) {
  const onExited = useExitTransition();
  return (
    <Dialog open={open}>
      <DialogContent
        role={role}
        className={cn('max-h-[90dvh] overflow-y-auto', className)}
        showCloseButton={false}
        onEscapeKeyDown={() => onDismiss('escape')}
        onPointerDownOutside={() => onDismiss('backdrop')}
        onCloseAutoFocus={onExited}
        {...(!description && { 'aria-describedby': undefined })}
      >
        <DialogHeader className={cn(!title && 'sr-only')}>
          <DialogTitle>{title || props['aria-label']}</DialogTitle>
          {description && (
            <DialogDescription asChild>
              <div>{description}</div>
            </DialogDescription>
          )}
        </DialogHeader>
        {children}
      </DialogContent>
    </Dialog>
  );
}

function ButtonPart({
  variant,
  isQuiet,
  isBusy,
  className,
  children,
  ...props
}: PropsOf<'button'>) {
  const filled = variant === 'danger' ? 'destructive' : 'default';
  return (
    <Button
      variant={variant === 'secondary' || isQuiet ? 'outline' : filled}
      className={cn('aria-disabled:opacity-50', isQuiet && 'text-destructive', className)}
      {...props}
    >
      {isBusy && (
        <span className="size-4 animate-spin rounded-full border-2 border-current border-r-transparent" />
      )}
      {children}
    </Button>
  );
}

function FieldPart({
  kind,
  label,
  hint,
  error,
  labelProps,
  hintProps,
  errorProps,
  children,
}: PropsOf<'field'>) {
  return (
    <div className="grid gap-2 *:data-[slot=native-select-wrapper]:w-full">
      {label && kind !== 'checkbox' && <Label {...labelProps}>{label}</Label>}
      {children}
      {hint && (
        <div className="text-sm text-muted-foreground" {...hintProps}>
          {hint}
        </div>
      )}
      {error && (
        <div className="text-sm text-destructive" {...errorProps}>
          {error}
        </div>
      )}
    </div>
  );
}

function CheckboxPart({ label, onChange, onCheckedChange, ...props }: PropsOf<'checkbox'>) {
  const id = useId();
  return (
    <div className="flex items-center gap-2" onChange={onChange}>
      <Checkbox
        id={id}
        {...(props as ComponentProps<typeof Checkbox>)}
        onCheckedChange={(state) => onCheckedChange?.(state === true)}
      />
      <Label htmlFor={props.id ?? id}>{label}</Label>
    </div>
  );
}

function RadioGroupPart({ options, ...props }: PropsOf<'radioGroup'>) {
  return (
    <RadioGroup {...props}>
      {options.map(({ label, ...option }, index) => (
        <div key={option.value} className="flex items-center gap-2">
          <RadioGroupItem id={`${props.id}-${index}`} {...option} />
          <Label htmlFor={`${props.id}-${index}`}>{label}</Label>
        </div>
      ))}
    </RadioGroup>
  );
}

function MessagePart({ kind, id, role, children }: PropsOf<'message'>) {
  if (kind === 'field')
    return (
      <div id={id} role={role} className="text-sm text-destructive">
        {children}
      </div>
    );
  return (
    <Alert id={id} role={role} variant={kind === 'error' ? 'destructive' : 'default'}>
      <AlertDescription>{children}</AlertDescription>
    </Alert>
  );
}

function ProgressPart({ label, items }: PropsOf<'progress'>) {
  return (
    <ol aria-label={label} className="flex gap-2 text-sm">
      {items.map(({ id, label, status, statusLabel, goTo }) => (
        <li
          key={`${id} ${status} ${!!goTo}`}
          aria-current={status === 'current' ? 'step' : undefined}
          className={cn(
            'flex-1 border-t-4 pt-1 text-muted-foreground',
            status === 'done' && 'border-primary/40',
            status === 'current' && 'border-primary font-medium text-foreground',
            status === 'skipped' && 'border-dotted',
          )}
        >
          {goTo ? (
            <button type="button" className="underline underline-offset-4" onClick={goTo}>
              {label}
            </button>
          ) : (
            label
          )}
          {statusLabel && <span className="sr-only">{` (${statusLabel})`}</span>}
        </li>
      ))}
    </ol>
  );
}

export const components: Views = {
  modal: Modal,
  button: ButtonPart,
  field: FieldPart,
  input: Input,
  textarea: Textarea,
  select: ({ size, ...props }) => <NativeSelect {...props} />,
  checkbox: CheckboxPart,
  radioGroup: RadioGroupPart,
  message: MessagePart,
  heading: ({ kind, as: Tag, ...props }) => (
    <Tag className={kind === 'wizard' ? 'text-lg font-semibold' : 'font-medium'} {...props} />
  ),
  actions: DialogFooter,
  stack: ({ children }) => <div className="grid gap-4">{children}</div>,
  progress: ProgressPart,
};
