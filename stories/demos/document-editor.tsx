import { useState } from 'react';
import { ConfirmProvider, useAlert, useChoice, usePrompt } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

/** Stands in for a request to your server. */
const request = () => new Promise((done) => setTimeout(done, 600));

const TEXT = 'Monday: freeze the release.\nTuesday: brief the support team.\nThursday: launch.';

function Editor() {
  const [prompt, choose, alert] = [usePrompt(), useChoice(), useAlert()];
  const [name, setName] = useState('Launch plan');
  const [savedText, setSavedText] = useState(TEXT);
  const [text, setText] = useState(TEXT);
  const [isOpen, setOpen] = useState(true);
  const hasChanges = text !== savedText;

  async function rename() {
    const validate = (entered: string) => !entered.trim() && 'Enter a name.';
    const newName = await prompt({ title: 'Rename', label: 'Name', defaultValue: name, validate });
    if (newName) setName(newName.trim());
  }

  async function close() {
    if (!hasChanges) return setOpen(false);
    const answer = await choose({
      title: 'Save your changes?',
      choices: [
        { value: 'save', label: 'Save' },
        { value: 'discard', label: 'Discard', tone: 'danger' },
      ],
      onConfirm: (value) => value === 'save' && request(),
    });
    if (!answer) return;
    setOpen(false);
    if (answer === 'discard') return setText(savedText);
    setSavedText(text);
    await alert({ title: `${name} was saved`, tone: 'success' });
  }

  return (
    <section className="card">
      <h1>{name}</h1>
      {isOpen && (
        <textarea
          aria-label="Text"
          rows={5}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      )}
      <p role="status">
        {!isOpen
          ? 'The document is closed.'
          : hasChanges
            ? 'You have unsaved changes.'
            : 'All changes are saved.'}
      </p>
      <button className="button" onClick={rename}>
        Rename
      </button>
      <button className="button" onClick={isOpen ? close : () => setOpen(true)}>
        {isOpen ? 'Close' : 'Open'}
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
