import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { useExitTransition, useModalContainer, type ConfirmViewProps } from 'react-deferred-ui';

export function MuiConfirm(props: ConfirmViewProps) {
  const { dialog } = props;
  const onExited = useExitTransition();
  return (
    <Dialog
      open={dialog.isOpen}
      onClose={dialog.dismiss}
      container={useModalContainer()}
      slotProps={{ transition: { onExited } }}
    >
      <DialogTitle>{props.title}</DialogTitle>
      <DialogContent>
        {props.description}
        {dialog.error instanceof Error && <Alert severity="error">{dialog.error.message}</Alert>}
      </DialogContent>
      <DialogActions>
        <Button onClick={dialog.dismiss}>{props.cancelLabel}</Button>
        <Button aria-busy={dialog.isBusy} onClick={props.accept}>
          {props.confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
