import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table';
import axios from 'axios';
import { useState } from 'react';
import { ConfirmProvider, useAlert, useConfirm, usePrompt } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { formatError } from '../examples/format-error';

const USERS = [{ name: 'Ann' }];
type SetUsers = (users: typeof USERS) => void;

function RowActions({ setUsers }: { setUsers: SetUsers }) {
  const [prompt, alert, confirm] = [usePrompt(), useAlert(), useConfirm()];

  async function rename() {
    const name = await prompt('New name');
    if (name) setUsers([{ name }]);
  }

  async function removeOptimistically() {
    setUsers([]);
    if (!(await fetch('/api/user', { method: 'DELETE' })).ok) await alert('Could not delete');
  }

  return (
    <>
      <button onClick={rename}>Rename</button>
      <button onClick={removeOptimistically}>Delete</button>
      <button
        onClick={() => confirm({ title: 'Archive?', onConfirm: () => axios.post('/api/user') })}
      >
        Archive
      </button>
    </>
  );
}

function Table() {
  const [data, setUsers] = useState(USERS);
  Object.assign(window, { refetch: () => setUsers([{ name: 'Ann, refetched' }]) });
  const table = useReactTable({
    data,
    // Inline columns make each cell a new component on every render.
    columns: [
      { accessorKey: 'name' },
      { id: 'actions', cell: () => <RowActions setUsers={setUsers} /> },
    ],
    getCoreRowModel: getCoreRowModel(),
  });
  const cells = table.getRowModel().rows.flatMap((row) => row.getVisibleCells());
  return cells.map((cell) => (
    <p key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</p>
  ));
}

export default function Page() {
  return (
    <ConfirmProvider pageKey="/users" formatError={formatError}>
      <Table />
    </ConfirmProvider>
  );
}
