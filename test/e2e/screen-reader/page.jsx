import { StrictMode, useState } from 'react';
import { ConfirmProvider, StepForm, useConfirm, useWizard } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { createRoot } from 'react-dom/client';

const QUESTION = { title: 'Delete this file?', description: 'This cannot be undone.' };
const OUTLINE = ['Account', 'Delivery', 'Payment'].map((label) => ({ id: label, label }));

function Step({ step }) {
  return (
    <StepForm title={step.id}>
      <label>
        Note <input name="note" />
      </label>
    </StepForm>
  );
}

async function checkout(flow) {
  for (const { id } of OUTLINE) await flow.step(id, Step);
}

/** The action waits until the test calls `window.failAction`. */
const onConfirm = () => new Promise((_, reject) => (window.failAction = reject));

function Page() {
  const [confirm, runWizard] = [useConfirm(), useWizard()];
  const [answer, setAnswer] = useState('none');
  const scenarios = {
    confirm: async () => setAnswer(String(await confirm(QUESTION))),
    action: () => confirm({ ...QUESTION, onConfirm }),
    wizard: () => runWizard(checkout, { title: 'Checkout', outline: OUTLINE }),
  };
  return (
    <>
      <button autoFocus onClick={scenarios[location.search.slice(1)]}>
        Start
      </button>
      <p data-testid="answer">{answer}</p>
      <button>Download</button>
    </>
  );
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <ConfirmProvider>
      <Page />
    </ConfirmProvider>
  </StrictMode>,
);
