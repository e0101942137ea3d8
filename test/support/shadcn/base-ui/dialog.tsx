import { Dialog as Primitive } from '@base-ui/react/dialog';
import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

const { Backdrop, Close, Description, Popup, Portal, Title } = Primitive;

export function Dialog(props: Primitive.Root.Props) {
  return <Primitive.Root {...props} />;
}

export function DialogContent({
  showCloseButton = true,
  className,
  children,
  ...props
}: ComponentProps<typeof Popup> & { showCloseButton?: boolean }) {
  const panel =
    'fixed top-1/2 left-1/2 z-50 grid w-full max-w-[calc(100%-2rem)] -translate-1/2 gap-4 rounded-lg border border-input bg-background p-6 shadow-lg sm:max-w-lg';
  return (
    <Portal>
      <Backdrop className="fixed inset-0 z-50 bg-black/50" />
      <Popup className={cn(panel, className as string)} {...props}>
        {children}
        {showCloseButton && (
          <Close aria-label="Close" className="absolute top-4 right-4">
            ×
          </Close>
        )}
      </Popup>
    </Portal>
  );
}

export function DialogHeader({ className, ...props }: ComponentProps<'div'>) {
  return <div className={cn('grid gap-2', className)} {...props} />;
}

export function DialogFooter({ className, ...props }: ComponentProps<'div'>) {
  return (
    <div
      className={cn('flex flex-col-reverse gap-2 sm:flex-row sm:justify-end', className)}
      {...props}
    />
  );
}

export function DialogTitle({ className, ...props }: ComponentProps<typeof Title>) {
  return (
    <Title className={cn('text-lg leading-none font-semibold', className as string)} {...props} />
  );
}

export function DialogDescription({ className, ...props }: ComponentProps<typeof Description>) {
  return (
    <Description className={cn('text-sm text-muted-foreground', className as string)} {...props} />
  );
}
