import { useState } from 'react';
import { ConfirmProvider, useAlert, useChoice, usePrompt } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

/** Stands in for a request to your server. */
const request = () => new Promise((done) => setTimeout(done, 600));

const TEXT = 'Monday: freeze the release.\nTuesday: brief the support team.\nThursday: launch.';
const UNSAVED = 'You have unsaved changes.';

function Editor() {
  const [prompt, choose, alert] = [usePrompt(), useChoice(), useAlert()];
  const [name, setName] = useState('Launch plan');
  const [status, setStatus] = useState(UNSAVED);

  async function rename() {
    const validate = (text: string) => !text.trim() && 'Enter a name.';
    setName(
      (await prompt({ title: 'Rename', label: 'Name', defaultValue: name, validate })) ?? name,
    );
  }

  async function close() {
    const answer = await choose({
      title: 'Save your changes?',
      choices: [
        { value: 'save', label: 'Save' },
        { value: 'discard', label: 'Discard', tone: 'danger' },
      ],
      onConfirm: (value) => value === 'save' && request(),
    });
    if (answer === 'discard') setStatus('Your changes were discarded.');
    if (answer !== 'save') return;
    setStatus('All changes are saved.');
    await alert({ title: `${name} was saved`, tone: 'success' });
  }

  return (
    <section className="card">
      <h1>{name}</h1>
      <textarea
        aria-label="Text"
        rows={5}
        defaultValue={TEXT}
        onChange={() => setStatus(UNSAVED)}
      />
      <p>{status}</p>
      <button className="button" onClick={rename}>
        Rename
      </button>
      <button className="button" onClick={close}>
        Close
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Editor />
    </ConfirmProvider>
  );
}
