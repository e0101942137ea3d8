import { cookies } from 'next/headers';
import { DeleteButton } from '../../examples/delete-button';

async function deleteFile() {
  'use server';
  (await cookies()).set('deleted', 'yes');
}

export default async function Files() {
  return (await cookies()).has('deleted') ? (
    <p>No files</p>
  ) : (
    <DeleteButton deleteFile={deleteFile} />
  );
}
