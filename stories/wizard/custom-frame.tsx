import { useWizard, type WizardFrameProps } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { feedback } from './feedback-flow';

function ProgressFrame({ step, children }: WizardFrameProps) {
  const number = (step?.index ?? 0) + 1;
  return (
    <>
      <label className="rdu-field">
        Question {number} of 2
        <progress value={number} max={2} style={{ width: '100%' }} />
      </label>
      {children}
    </>
  );
}

export function CustomFrame() {
  const runWizard = useWizard();
  const show = useShow();

  async function onClick() {
    show('await runWizard()', await runWizard(feedback, { title: 'Survey', frame: ProgressFrame }));
  }

  return (
    <Card title="Survey" text="A frame of your own replaces the stock progress.">
      <button className="button" onClick={onClick}>
        Start the survey
      </button>
    </Card>
  );
}
