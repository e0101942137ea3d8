import { useState } from 'react';
import {
  ConfirmProvider,
  Button,
  DialogFrame,
  useDialog,
  type DialogProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

const FILES = ['logo.svg', 'cover.jpg', 'terms.pdf'];

function Conflict({ dialog, name }: DialogProps<'Replaced' | 'Kept both'> & { name: string }) {
  const actions = (
    <>
      <Button onClick={dialog.dismiss}>Skip</Button>
      <Button onClick={() => dialog.resolve('Kept both')}>Keep both</Button>
      <Button variant="primary" onClick={() => dialog.resolve('Replaced')}>
        Replace
      </Button>
    </>
  );
  return <DialogFrame title={`${name} already exists`} actions={actions} />;
}

function Uploads() {
  const open = useDialog();
  const [results, setResults] = useState<Record<string, string>>({});

  // All three uploads ask at once. With `queue`, the user sees one question at a time.
  async function upload(name: string) {
    const result = await open(Conflict, { name }, { queue: true });
    setResults((before) => ({ ...before, [name]: result ?? 'Skipped' }));
  }

  return (
    <section className="card">
      <h1>Upload to Brand assets</h1>
      <ul className="rows">
        {FILES.map((name) => (
          <li key={name}>
            {name}
            <b>{results[name]}</b>
          </li>
        ))}
      </ul>
      <button className="button" onClick={() => FILES.forEach(upload)}>
        Upload
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Uploads />
    </ConfirmProvider>
  );
}
