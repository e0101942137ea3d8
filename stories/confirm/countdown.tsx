import { useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

export function Countdown() {
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    let seconds = 5;
    const describe = () => `You will be signed out in ${seconds--} s.`;
    const call = confirm({
      title: 'Are you still there?',
      description: describe(),
      confirmLabel: 'Stay',
      cancelLabel: 'Sign out',
      timeout: 5000,
    });
    const timer = setInterval(() => call.update({ description: describe() }), 1000);
    show('await call.outcome', await call.outcome);
    clearInterval(timer);
  }

  return (
    <Card title="Session" text="An idle session ends unless the user asks to stay.">
      <button className="button" onClick={onClick}>
        Go idle
      </button>
    </Card>
  );
}
