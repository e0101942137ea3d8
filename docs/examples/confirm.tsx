import { useState } from 'react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

function File() {
  const confirm = useConfirm();
  const [isDeleted, setDeleted] = useState(false);

  async function onDelete() {
    if (await confirm({ title: 'Delete this file?', tone: 'danger' })) setDeleted(true);
  }

  return isDeleted ? <p>Deleted</p> : <button onClick={onDelete}>Delete</button>;
}

export default function App() {
  return (
    <ConfirmProvider>
      <File />
    </ConfirmProvider>
  );
}
