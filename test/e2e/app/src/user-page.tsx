import type { ReactNode } from 'react';
import { useConfirm } from 'react-deferred-ui';

/** A page that stays mounted when only the id in its path changes. */
export function UserPage({ id, children }: { id: string | undefined; children: ReactNode }) {
  const confirm = useConfirm();
  async function remove() {
    const { status } = await confirm('Delete this user?').outcome;
    document.title = `User ${id}: ${status}`;
  }
  return (
    <>
      <h1>User {id}</h1>
      <button onClick={remove}>Delete</button>
      {children}
    </>
  );
}
