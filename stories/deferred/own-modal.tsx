import { useState } from 'react';
import { isDismissed, Modal, useDeferred } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

export function OwnModal() {
  const approval = useDeferred();
  const show = useShow();
  const [rows, setRows] = useState<number>();

  async function onClick() {
    setRows(undefined);
    const approved = approval.start();
    // The user may answer during this. A Cancel raises no unhandled rejection meanwhile.
    setRows(await request(1280, undefined, 1500));
    try {
      await approved;
      show('await approved, then the second step', 'imported');
    } catch (error) {
      if (!isDismissed(error)) throw error;
      show('await approved', error);
    }
  }

  return (
    <Card title="Contacts" text="The file is checked while you decide.">
      <button className="button" onClick={onClick}>
        Import contacts
      </button>
      <Modal open={approval.isPending} title="Import contacts.csv?" onDismiss={approval.dismiss}>
        <p role="status">{rows ? `${rows} rows are ready.` : 'Checking the file…'}</p>
        <div className="rdu-actions">
          <button className="rdu-button" onClick={() => approval.reject()}>
            Cancel
          </button>
          <button className="rdu-button" data-variant="primary" onClick={() => approval.resolve()}>
            Okay
          </button>
        </div>
      </Modal>
    </Card>
  );
}
