'use client';

import { useId, type ReactElement } from 'react';
import {
  Dialog,
  DialogContent,
  DialogContentText,
  DialogTitle,
  IconButton,
  major,
} from '@mui/material';
import { useExitTransition } from '../../dialogs/hooks.js';
import type { ModalViewProps } from '../../dialogs/messages/view-types.js';
import { CloseIcon } from '../../ui/parts/icons.js';

/** Whether this MUI still has the props that `slotProps` has replaced. MUI 5 ignores most `slotProps`. */
export function isOlderMui(): boolean {
  return Number(major) < 7;
}

/** The buttons are inside the content here. These styles put them where MUI's own row would be. */
const CONTENT_SX = {
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  gap: 2,
  typography: 'body1',
  // A sticky box stays inside its parent, and the buttons must stay in view under a long description.
  '& > .rdu-form, & > .rdu-form > .MuiStack-root': { display: 'contents' },
  '& > *, & > .rdu-form > * > *': { flexShrink: 0 },
  // A floating label needs room above its field.
  '& > .rdu-form > * > .MuiFormControl-root:first-of-type': { mt: 1 },
  '&:has(.MuiDialogActions-root)': { pb: 0 },
  '&, & :has(.MuiDialogActions-root), & .MuiDialogActions-root': { background: 'inherit' },
  '& .MuiDialogActions-root': { position: 'sticky', bottom: 0, zIndex: 2, mx: -3 },
  '& :where(input, select, textarea, [role=alert], [id$=error])': { scrollMarginBottom: 80 },
};

/** MUI's `fullScreen` and `maxWidth` for each size. MUI has no width below `xs`. */
const SIZES = {
  small: { maxWidth: false, sx: { '& .MuiDialog-paper': { maxWidth: 352 } } },
  medium: { maxWidth: 'xs' },
  large: { maxWidth: 'md' },
  full: { maxWidth: false, fullScreen: true },
} as const;

/** The `modal` part. */
export function MuiModal({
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
}: ModalViewProps): ReactElement {
  const onExited = useExitTransition();
  const id = useId();
  const paper = {
    role,
    className,
    'aria-label': props['aria-label'],
    'aria-describedby': description ? id : undefined,
    sx: { overflowWrap: 'anywhere' },
  };
  const slots = isOlderMui()
    ? { PaperProps: paper, TransitionProps: { onExited } }
    : { slotProps: { paper, transition: { onExited } } };

  function onClose(event: { defaultPrevented?: boolean }, reason: string): void {
    if (reason === 'backdropClick') onDismiss('backdrop');
    else if (!event.defaultPrevented) onDismiss('escape');
  }

  return (
    <Dialog open={open} fullWidth {...SIZES[size ?? 'medium']} {...slots} onClose={onClose}>
      {!!title && <DialogTitle sx={closeButton && { paddingInlineEnd: 7 }}>{title}</DialogTitle>}
      <DialogContent sx={CONTENT_SX} style={closeButton && !title ? { marginTop: 36 } : undefined}>
        {!!description && (
          <DialogContentText id={id} component="div">
            {description}
          </DialogContentText>
        )}
        {children}
      </DialogContent>
      {closeButton && (
        <IconButton {...closeButton} sx={{ position: 'absolute', top: 14, insetInlineEnd: 12 }}>
          <CloseIcon />
        </IconButton>
      )}
    </Dialog>
  );
}
