'use client';

import { useConfirm } from 'react-deferred-ui';

export function ActionButton({ action, children }) {
  const confirm = useConfirm();

  async function onClick() {
    sessionStorage.answer = await confirm({ title: 'Sure?', onConfirm: () => action() });
  }

  return <button onClick={onClick}>{children}</button>;
}
