'use client';

import { startTransition } from 'react';
import { useConfirm } from 'react-deferred-ui';

export function DeleteButton({ deleteFile }) {
  const confirm = useConfirm();

  async function onClick() {
    // Ask first: React holds navigations back for as long as an action waits.
    if (await confirm({ title: 'Delete this file?', tone: 'danger' })) startTransition(deleteFile);
  }

  return <button onClick={onClick}>Delete</button>;
}
