import { useState } from 'react';
import { Button, Modal, useDeferred } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

// The component renders the modal itself, so the modal's text follows its state. No provider is needed.
export default function App() {
  const review = useDeferred();
  const [rows, setRows] = useState(0);
  const [imported, setImported] = useState(0);

  async function startImport() {
    setRows(0);
    const answer = review.start().outcome;
    await new Promise((done) => setTimeout(done, 1000)); // Stands in for reading the file.
    setRows(1280);
    if ((await answer).status === 'resolved') setImported(1280);
  }

  return (
    <section className="card">
      <h1>Contacts</h1>
      <p>You have {imported} contacts.</p>
      <button className="button" onClick={startImport}>
        Import contacts.csv
      </button>
      <Modal
        open={review.isPending}
        title="Import contacts.csv?"
        description={rows ? `${rows} rows are ready.` : 'Reading the file…'}
        onDismiss={review.dismiss}
      >
        <div className="rdu-actions">
          <Button onClick={review.dismiss}>Cancel</Button>
          <Button variant="primary" isBusy={!rows} onClick={() => review.resolve()}>
            Import
          </Button>
        </div>
      </Modal>
    </section>
  );
}
