'use client';

import { useConfirm } from 'react-deferred-ui';

export function DeleteButton({ deleteFile }) {
  const confirm = useConfirm();

  async function action() {
    if (await confirm({ title: 'Delete this file?', tone: 'danger' })) await deleteFile();
  }

  return (
    <form action={action}>
      <button>Delete</button>
    </form>
  );
}
