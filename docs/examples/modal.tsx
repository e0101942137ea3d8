import { useState } from 'react';
import { Modal } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

export default function App() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Shortcuts</button>
      <Modal open={isOpen} title="Shortcuts" onDismiss={() => setOpen(false)}>
        Press Escape to close this.
      </Modal>
    </>
  );
}
