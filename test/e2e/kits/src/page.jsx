import { useState } from 'react';
import { Modal, useConfirm, useDialog } from 'react-deferred-ui';
import { challenge } from './payment.js';

function Form({ dialog, kit }) {
  const [picked, setPicked] = useState('');
  const Popup = kit.popups?.[new URLSearchParams(location.search).get('popup')];
  return (
    <Modal title="Ours">
      <input aria-label="Note" />
      <div data-testid="popup" style={{ margin: '12px 0' }}>
        {Popup && <Popup onPick={(value) => setPicked(String(value))} />}
      </div>
      {kit.toast && <button onClick={() => kit.toast(() => setPicked('undone'))}>Archive</button>}
      <p data-testid="picked">{picked}</p>
      <button onClick={() => dialog.resolve('saved')}>Save</button>
    </Modal>
  );
}

/** An app with one library's modal and menu, and another's, or the same one's, popups and toasts. */
export function Page({ below: { TheirModal, Menu }, inside }) {
  const [open, confirm] = [useDialog(), useConfirm()];
  const [result, setResult] = useState('');
  const [clicks, setClicks] = useState(0);
  const [isModalOpen, setModalOpen] = useState(false);
  const report = async (call) => {
    setResult('');
    const { value, reason } = await call.outcome;
    setResult(String(reason ?? value));
  };
  const ask = () => report(confirm({ title: 'Sure?', requireText: 'yes' }));
  const openers = (
    <>
      <button onClick={ask}>Ask</button>
      <button onClick={() => report(open(Form, { kit: inside }))}>Form</button>
      <button onClick={() => report(confirm({ title: 'Pay?', onConfirm: challenge }))}>Pay</button>
    </>
  );

  return (
    <main style={{ height: 3000 }}>
      <header style={{ position: 'sticky', top: 0, zIndex: 1100, background: 'wheat' }}>
        <button onClick={() => setClicks(clicks + 1)}>Page</button>
        <span data-testid="clicks">{clicks}</span> <span data-testid="result">{result}</span>
      </header>
      <div data-testid="openers">{openers}</div>
      {Menu && <Menu onSelect={ask} />}
      {TheirModal && <button onClick={() => setModalOpen(true)}>Settings</button>}
      {TheirModal && (
        <TheirModal isOpen={isModalOpen} onClose={() => setModalOpen(false)}>
          <div data-testid="theirs">{openers}</div>
        </TheirModal>
      )}
    </main>
  );
}
