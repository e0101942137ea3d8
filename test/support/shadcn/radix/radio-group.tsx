import { Indicator, Item, Root } from '@radix-ui/react-radio-group';
import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

export function RadioGroup({ className, ...props }: ComponentProps<typeof Root>) {
  return <Root className={cn('grid gap-3', className)} {...props} />;
}

export function RadioGroupItem({ className, ...props }: ComponentProps<typeof Item>) {
  return (
    <Item
      className={cn('grid size-4 place-items-center rounded-full border border-input', className)}
      {...props}
    >
      <Indicator className="size-2 rounded-full bg-primary" />
    </Item>
  );
}
