import { useState } from 'react';
import { Modal, useConfirm, useDialog, type DialogProps } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

function Editor({ dialog }: DialogProps<string>) {
  const confirm = useConfirm();
  const [text, setText] = useState('');

  async function onDismiss() {
    const question = {
      title: 'Discard changes?',
      confirmLabel: 'Discard',
      cancelLabel: 'Keep editing',
    };
    if (!text || (await confirm({ ...question, tone: 'danger' }))) dialog.dismiss();
  }

  return (
    <Modal title="New note" onDismiss={onDismiss}>
      <label className="rdu-field">
        Note
        <textarea
          className="rdu-input"
          rows={5}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="rdu-actions">
        <button className="rdu-button" onClick={onDismiss}>
          Close
        </button>
        <button className="rdu-button" data-variant="primary" onClick={() => dialog.resolve(text)}>
          Save
        </button>
      </div>
    </Modal>
  );
}

export function DiscardChanges() {
  const open = useDialog();
  const show = useShow();
  return (
    <Card title="Notes" text="Type something, then try to close the editor.">
      <button className="button" onClick={async () => show('await open()', await open(Editor))}>
        Write a note
      </button>
    </Card>
  );
}
