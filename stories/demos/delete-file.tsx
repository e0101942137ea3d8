import { useState } from 'react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

const FILES = ['Budget.xlsx', 'Minutes.docx', 'Roadmap.pdf'];

function Files() {
  const confirm = useConfirm();
  const [files, setFiles] = useState(FILES);

  async function remove(name: string) {
    const isSure = await confirm({
      title: `Delete ${name}?`,
      description: 'This cannot be undone.',
      confirmLabel: 'Delete',
      tone: 'danger',
    });
    if (isSure) setFiles((before) => before.filter((file) => file !== name));
  }

  return (
    <section className="card">
      <h1>Team files</h1>
      <ul className="rows">
        {files.map((name) => (
          <li key={name}>
            {name}
            <button className="button" aria-label={`Delete ${name}`} onClick={() => remove(name)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      {!files.length && <p>There are no files.</p>}
      {/* When the last row is deleted, the focus moves to this button. */}
      <button className="button" onClick={() => setFiles(FILES)}>
        Reset the demo
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Files />
    </ConfirmProvider>
  );
}
