import { useState } from 'react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

function DeleteProject() {
  const confirm = useConfirm();
  const [isDeleted, setDeleted] = useState(false);

  async function onClick() {
    const isDone = await confirm({
      title: 'Delete storefront?',
      tone: 'danger',
      requireText: 'storefront',
      async onConfirm({ signal }) {
        const response = await fetch('/api/projects/storefront', { method: 'DELETE', signal });
        if (!response.ok) throw new Error('The project could not be deleted.');
      },
    });
    setDeleted(isDone);
  }

  return isDeleted ? <p>Deleted</p> : <button onClick={onClick}>Delete</button>;
}

export default function App() {
  return (
    <ConfirmProvider>
      <DeleteProject />
    </ConfirmProvider>
  );
}
