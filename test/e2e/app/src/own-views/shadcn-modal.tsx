import { useState } from 'react';
import { useExitTransition, type ModalViewProps } from 'react-deferred-ui';
import { Dialog, DialogContent, DialogDescription, DialogTitle } from '../components/ui/dialog';

export function ShadcnModal({ open, title, description, onDismiss, ...props }: ModalViewProps) {
  const onExited = useExitTransition();
  // Radix returns the focus to its trigger, and there is none here.
  const [opener] = useState(() => document.activeElement as HTMLElement);

  function onCloseAutoFocus() {
    if (!open) opener.focus();
    onExited();
  }

  return (
    <Dialog open={open} onOpenChange={onDismiss}>
      <DialogContent
        role={props.role}
        className={`max-h-[90dvh] overflow-y-auto ${props.className ?? ''}`}
        onCloseAutoFocus={onCloseAutoFocus}
        onEscapeKeyDown={(event) => [event.preventDefault(), onDismiss('escape')]}
        onPointerDownOutside={(event) => [event.preventDefault(), onDismiss('backdrop')]}
        {...(!description && { 'aria-describedby': undefined })}
      >
        <DialogTitle className={title ? '' : 'sr-only'}>{title || props['aria-label']}</DialogTitle>
        {description && <DialogDescription>{description}</DialogDescription>}
        {props.children}
      </DialogContent>
    </Dialog>
  );
}
