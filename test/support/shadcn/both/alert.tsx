import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

export function Alert({
  variant,
  className,
  ...props
}: ComponentProps<'div'> & { variant?: 'default' | 'destructive' }) {
  return (
    <div
      role="alert"
      className={cn(
        'rounded-lg border border-input px-4 py-3',
        variant === 'destructive' && 'text-destructive',
        className,
      )}
      {...props}
    />
  );
}

export function AlertDescription({ className, ...props }: ComponentProps<'div'>) {
  return <div className={cn('text-sm', className)} {...props} />;
}
