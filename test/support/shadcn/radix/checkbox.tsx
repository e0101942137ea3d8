import { Indicator, Root } from '@radix-ui/react-checkbox';
import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

export function Checkbox({ className, ...props }: ComponentProps<typeof Root>) {
  return (
    <Root
      className={cn(
        'size-4 rounded-sm border border-input text-xs leading-none data-[state=checked]:bg-primary data-[state=checked]:text-background',
        className,
      )}
      {...props}
    >
      <Indicator aria-hidden>✓</Indicator>
    </Root>
  );
}
