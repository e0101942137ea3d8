'use client';

// The look of react-deferred-ui's dialogs, forms and wizards, made from this app's own components.
// Use it as <ConfirmProvider components={components}>. The behaviour stays in the package.
// It uses only the props that shadcn/ui's components have on both Base UI and Radix.
import { useEffect, useId, type ComponentProps } from 'react';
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

const SIZES = {
  small: 'sm:max-w-88',
  large: 'sm:max-w-[min(48rem,calc(100%-2rem))]',
  full: 'h-dvh max-h-none max-w-none rounded-none border-0 sm:max-w-none',
};

// A sticky box stays inside its parent. So that the buttons stay in view under a long description,
// the form and its column have no box of their own.
const CONTENT = [
  'flex max-h-[90dvh] flex-col gap-4 overflow-y-auto p-6 wrap-anywhere [&_:is(input,select,textarea,[role])]:scroll-mb-24',
  '[&>.rdu-form]:contents [&>.rdu-form>[data-slot=stack]]:contents *:shrink-0 [&>.rdu-form>*>*]:shrink-0',
  '[&_:has([data-slot=actions])]:bg-inherit **:data-[slot=actions]:bg-inherit',
  '**:data-[slot=actions]:sticky **:data-[slot=actions]:-bottom-6 **:data-[slot=actions]:-m-6',
  '**:data-[slot=actions]:-mt-2 **:data-[slot=actions]:p-6 **:data-[slot=actions]:pt-2',
];

function Modal({
  open,
  role,
  title,
  description,
  className,
  size,
  closeButton,
  onDismiss,
  children,
  ...props
}: ModalViewProps) {
  const onExited = useExitTransition();
  const descriptionId = useId();

  // Base UI passes the event. Radix does not, but it calls this while the event is being handled.
  function onOpenChange(_: boolean, details?: { event: Event }) {
    const event = details?.event ?? window.event;
    onDismiss(event?.type === 'keydown' ? 'escape' : 'backdrop');
  }

  return (
    <Dialog open={open} onOpenChange={onOpenChange}>
      <DialogContent
        role={role}
        className={cn(CONTENT, size && SIZES[size], className)}
        showCloseButton={false}
        aria-describedby={description ? descriptionId : undefined}
      >
        <DialogHeader
          className={cn(closeButton && 'min-h-4 pe-8', !title && !closeButton && 'sr-only')}
        >
          <DialogTitle className={cn(!title && 'sr-only')}>
            {title || props['aria-label']}
          </DialogTitle>
          {description && (
            <div id={descriptionId} className="text-sm text-muted-foreground">
              {/* Radix warns without this, but it is a <p>, which cannot hold every description. */}
              <DialogDescription hidden />
              {description}
            </div>
          )}
        </DialogHeader>
        {children}
        {closeButton && (
          <Button
            variant="ghost"
            size="icon"
            className="absolute end-4 top-4 size-8 aria-disabled:opacity-50"
            {...closeButton}
          >
            <svg aria-hidden viewBox="0 0 24 24" className="size-4 stroke-current stroke-2">
              <path d="M6 6l12 12M18 6 6 18" strokeLinecap="round" />
            </svg>
          </Button>
        )}
        <OnUnmount call={onExited} />
      </DialogContent>
    </Dialog>
  );
}

/** Both libraries unmount the content when its exit has ended. */
function OnUnmount({ call }: { call: () => void }) {
  useEffect(() => call, [call]);
  return null;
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
    <RadioGroup {...(props as ComponentProps<typeof RadioGroup>)}>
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

function ProgressBarPart({ value, label }: PropsOf<'progressBar'>) {
  const percent = Math.round(value * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-2 w-full rounded-full bg-primary/20 max-sm:order-last"
    >
      <div className="h-full rounded-full bg-primary" style={{ width: `${percent}%` }} />
    </div>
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
  actions: ({ children }) => (
    <DialogFooter data-slot="actions" className="m-0 flex-wrap border-0 bg-transparent p-0">
      {children}
    </DialogFooter>
  ),
  stack: ({ children }) => (
    <div data-slot="stack" className="grid gap-4">
      {children}
    </div>
  ),
  progress: ProgressPart,
  progressBar: ProgressBarPart,
};
