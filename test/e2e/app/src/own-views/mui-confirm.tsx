import {
  Alert,
  Button,
  Checkbox,
  FormControlLabel,
  TextField,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
} from '@mui/material';
import { useExitTransition, useModalContainer, type ConfirmViewProps } from 'react-deferred-ui';

export function MuiConfirm(props: ConfirmViewProps) {
  const { dialog, guard } = props;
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
        {props.requireText && (
          <TextField
            label={`Type ${props.requireText}`}
            value={guard.text}
            onChange={(event) => guard.setText(event.target.value)}
          />
        )}
        {props.acknowledge && (
          <FormControlLabel
            label={props.acknowledge}
            control={<Checkbox checked={guard.isAcknowledged} />}
            onChange={(_, isTicked) => guard.setAcknowledged(isTicked)}
          />
        )}
        {dialog.errorMessage && <Alert severity="error">{dialog.errorMessage}</Alert>}
      </DialogContent>
      <DialogActions>
        <Button onClick={dialog.dismiss}>{props.cancelLabel}</Button>
        <Button disabled={!guard.isMet} aria-busy={dialog.isBusy} onClick={props.accept}>
          {props.confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
