import { Modal, type DialogProps } from 'react-deferred-ui';

export function Question({ dialog }: DialogProps<string>) {
  return (
    <Modal title="Dialog before">
      <input aria-label="Note" />
      <button onClick={() => dialog.resolve('answered')}>Answer</button>
    </Modal>
  );
}
