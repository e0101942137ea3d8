import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { ConfirmProvider } from 'react-deferred-ui';
import { ActionButton } from './action-button';
// A Server Component imports a module that calls createDialogs().
import { HEADING } from './dialogs';

async function deleteAndRedirect() {
  'use server';
  (await cookies()).set('deleted', 'yes');
  redirect('/files');
}

async function crash() {
  'use server';
  throw new Error('This test makes a Server Action fail on purpose.');
}

export default function Actions() {
  // A provider without functions among its props can be rendered by a Server Component.
  return (
    <ConfirmProvider labels={{ error: 'That did not work.' }}>
      <h1>{HEADING}</h1>
      <ActionButton action={deleteAndRedirect}>Delete</ActionButton>
      <ActionButton action={crash}>Crash</ActionButton>
    </ConfirmProvider>
  );
}
