import { Button as Primitive } from '@base-ui/react/button';
import { cn } from '@/lib/utils';

const VARIANTS = {
  default: 'bg-primary text-background',
  destructive: 'bg-red-700 text-white',
  outline: 'border border-input shadow-xs',
  ghost: '',
};

export function Button({
  variant = 'default',
  size,
  className,
  ...props
}: Omit<Primitive.Props, 'className'> & { className?: string } & {
  variant?: keyof typeof VARIANTS;
  size?: 'icon';
}) {
  const base =
    'inline-flex h-9 items-center justify-center gap-2 rounded-md px-4 text-sm font-medium outline-none focus-visible:ring-3 focus-visible:ring-ring/50 disabled:opacity-50';
  return (
    <Primitive
      className={cn(base, VARIANTS[variant], size && 'size-9 px-0', className)}
      {...props}
    />
  );
}
