import { Dialog, DialogContent, DialogContentText, DialogTitle } from '@mui/material';
import { useId } from 'react';
import { useExitTransition, type ModalViewProps } from 'react-deferred-ui';

export function MuiModal({ open, title, description, onDismiss, ...props }: ModalViewProps) {
  const onExited = useExitTransition();
  const id = useId();
  const paper = {
    role: props.role,
    className: props.className,
    'aria-label': props['aria-label'],
    'aria-describedby': description ? id : undefined,
  };
  return (
    <Dialog
      open={open}
      fullWidth
      maxWidth="xs"
      onClose={(_, reason) => onDismiss(reason === 'backdropClick' ? 'backdrop' : 'escape')}
      slotProps={{ paper, transition: { onExited } }}
    >
      {title && <DialogTitle>{title}</DialogTitle>}
      <DialogContent sx={{ typography: 'body1' }}>
        {description && (
          <DialogContentText id={id} gutterBottom>
            {description}
          </DialogContentText>
        )}
        {props.children}
      </DialogContent>
    </Dialog>
  );
}
