import { useState } from 'react';
import { ConfirmProvider, StepForm, useConfirm, useWizard } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import '../radix.css';
import { MuiConfirm } from '../own-views/mui-confirm';
import { RadixConfirm } from '../own-views/radix-confirm';

const Step = () => <StepForm title="Only step" />;

function Page() {
  const [confirm, runWizard] = [useConfirm(), useWizard()];
  const [log, setLog] = useState('');

  async function publish() {
    let tries = 0;
    const call = confirm({
      title: 'Publish?',
      async onConfirm() {
        if (!tries++) throw new Error('Offline');
      },
    });
    await call;
    const isLeaving = !!document.querySelector('[role$=dialog]');
    await call.closed;
    setLog(`${await call}, ${isLeaving ? 'animated out' : 'vanished'}`);
  }

  async function setUp() {
    const beforeDismiss = () => confirm('Discard?');
    setLog(`${await runWizard(({ step }) => step('a', Step), { title: 'Setup', beforeDismiss })}`);
  }

  return (
    <>
      <button onClick={publish}>Publish</button>
      <button onClick={setUp}>Set up</button>
      <button
        onClick={async () => setLog(`${await confirm({ title: 'Drop?', requireText: 'prod' })}`)}
      >
        Drop
      </button>
      <output>{log}</output>
    </>
  );
}

export default function Views() {
  const confirm = location.search.includes('MUI') ? MuiConfirm : RadixConfirm;
  return (
    <ConfirmProvider components={{ confirm }}>
      <Page />
    </ConfirmProvider>
  );
}
