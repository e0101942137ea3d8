// Stands in for shadcn/ui's file of this name: the same parts and props, over Radix and Tailwind.
import * as Radix from '@radix-ui/react-dialog';
import type { ComponentProps } from 'react';

export const Dialog = Radix.Root;

export function DialogContent({ className = '', ...props }: ComponentProps<typeof Radix.Content>) {
  return (
    <Radix.Portal>
      <Radix.Overlay className="fixed inset-0 z-50 bg-black/50" />
      <Radix.Content
        className={`fixed top-1/2 left-1/2 z-50 grid w-full max-w-lg -translate-1/2 gap-4 rounded-lg border border-zinc-200 bg-white p-6 shadow-lg ${className}`}
        {...props}
      />
    </Radix.Portal>
  );
}

export function DialogTitle({ className = '', ...props }: ComponentProps<typeof Radix.Title>) {
  return <Radix.Title className={`text-lg leading-none font-semibold ${className}`} {...props} />;
}

export function DialogDescription(props: ComponentProps<typeof Radix.Description>) {
  return <Radix.Description className="text-sm text-zinc-500" {...props} />;
}
