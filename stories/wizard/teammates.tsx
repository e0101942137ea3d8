import { StepForm, useWizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Choice, Field } from '../support/parts';
import { useShow } from '../support/results';

type Invitation = { email: string; another?: 'on' };

async function invite(flow: Flow) {
  const emails: string[] = [];
  for (;;) {
    const { email, another } = await flow.step('teammate', TeammateStep);
    emails.push(email);
    if (!another) return emails;
  }
}

function TeammateStep({ step }: StepProps<Invitation>) {
  return (
    <StepForm title={`Teammate ${step.index + 1}`}>
      <Field
        label={`Email ${step.index + 1}`}
        name="email"
        type="email"
        required
        defaultValue={step.draft?.email}
      />
      <Choice label="Add another teammate?" name="another" defaultChecked={!!step.draft?.another} />
    </StepForm>
  );
}

export function Teammates() {
  const runWizard = useWizard();
  const show = useShow();
  async function onClick() {
    show('await runWizard()', await runWizard(invite, { title: 'Invite your team' }));
  }
  return (
    <Card title="Team" text="A loop in the function is a loop in the wizard.">
      <button className="button" onClick={onClick}>
        Invite
      </button>
    </Card>
  );
}
