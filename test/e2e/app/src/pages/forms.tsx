import { useState } from 'react';
import { ConfirmProvider, Wizard, type Flow } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { Newsletter } from '../examples/confirm-before-action';
import { EmailStep } from '../examples/hook-form-step';

const emails = async ({ step }: Flow) => [await step('a', EmailStep), await step('b', EmailStep)];

export default function Forms() {
  const [result, setResult] = useState('');
  return (
    <ConfirmProvider>
      <Newsletter send={async (_, data) => `Sent ${data.get('subject')}`} />
      <Wizard
        flow={emails}
        persist={{ key: 'emails', version: 1 }}
        onComplete={(all) => setResult(all.map(({ email }) => email).join())}
      />
      <p>{result}</p>
    </ConfirmProvider>
  );
}
