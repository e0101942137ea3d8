import type { FormEvent } from 'react';
import { ConfirmProvider, createDialogs, Modal, type DialogProps } from 'react-deferred-ui';
import { Card, Field } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

const dialogs = createDialogs();

// No React here. Every request finds the session expired, and they all share one dialog.
async function fetchWithSignIn(path: string) {
  await request();
  const isSignedIn = await dialogs.open(SignIn, {}, { key: 'sign-in' });
  return `${path} ${isSignedIn ? 200 : 401}`;
}

function SignIn({ dialog }: DialogProps) {
  function onSubmit(event: FormEvent) {
    event.preventDefault();
    dialog.submit(({ signal }) => request(undefined, signal));
  }
  return (
    <Modal title="Sign in again" description="Your session has expired.">
      <form className="rdu-form" onSubmit={onSubmit}>
        <Field label="Email" type="email" required />
        <div className="rdu-actions">
          <button className="rdu-button" type="button" onClick={dialog.dismiss}>
            Not now
          </button>
          <button className="rdu-button" data-variant="primary" aria-busy={dialog.isBusy}>
            Sign in
          </button>
        </div>
      </form>
    </Modal>
  );
}

export function SharedSignIn() {
  const show = useShow();
  async function onClick() {
    show(
      'await Promise.all()',
      await Promise.all(['/sales', '/stock', '/orders'].map(fetchWithSignIn)),
    );
  }
  return (
    <ConfirmProvider dialogs={dialogs}>
      <Card title="Dashboard" text="Refreshing sends three requests at once.">
        <button className="button" onClick={onClick}>
          Refresh
        </button>
      </Card>
    </ConfirmProvider>
  );
}
