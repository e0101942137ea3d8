import { useConfirm, useWizard } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { feedback } from './feedback-flow';

export function ConfirmDiscard() {
  const runWizard = useWizard();
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    const call = runWizard(feedback, {
      title: 'Feedback',
      beforeDismiss: () =>
        confirm({ title: 'Discard your answers?', confirmLabel: 'Discard', tone: 'danger' }),
    });
    show('await call.outcome', await call.outcome);
  }

  return (
    <Card title="Feedback" text="Cancel and Escape ask before your answers are lost.">
      <button className="button" onClick={onClick}>
        Give feedback
      </button>
    </Card>
  );
}
