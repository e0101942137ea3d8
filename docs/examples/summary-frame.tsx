import type { WizardFrameProps } from 'react-deferred-ui';

// <Wizard flow={signUp} frame={WithSummary} />
export function WithSummary({ answers, children }: WizardFrameProps) {
  const account = answers.account as { email: string } | undefined;
  return (
    <div style={{ display: 'flex', gap: '2rem' }}>
      <div style={{ flex: 1 }}>{children}</div>
      <aside>{account && `Account: ${account.email}`}</aside>
    </div>
  );
}
