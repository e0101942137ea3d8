import { useState } from 'react';
import { StepForm, usePrompt, useWizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Field } from '../support/parts';
import { useShow } from '../support/results';

async function onboard(flow: Flow) {
  const workspace = await flow.step('workspace', Text, { label: 'Workspace' });
  // The list is one answer, so Back and a reload keep it whole.
  const emails = await flow.step('people', People);
  const roles: Record<string, string> = {};
  for (const email of emails) {
    // The scope keeps each draft with its person, whoever is removed from the list.
    roles[email] = await flow.scope(email).step('role', Text, { label: `Role of ${email}` });
  }
  return { workspace, roles };
}

function Text({ step, label }: StepProps<string> & { label: string }) {
  return (
    <StepForm step={step} read={(data) => String(data.get('text'))}>
      <Field label={label} name="text" required defaultValue={step.draft} />
    </StepForm>
  );
}

function People({ step }: StepProps<string[]>) {
  const prompt = usePrompt();
  const [emails, setEmails] = useState(step.draft ?? []);

  function change(next: string[]) {
    setEmails(next);
    step.saveDraft(next);
  }

  async function add() {
    const email = await prompt({
      title: 'Add a person',
      label: 'Email',
      inputProps: { type: 'email', required: true },
      validate: (text) => emails.includes(text) && 'That person is on the list.',
    });
    if (email) change([...emails, email]);
  }

  return (
    <StepForm step={step} title="Who is on your team?" read={() => emails}>
      <ul className="rows">
        {emails.map((email) => (
          <li key={email}>
            {email}
            <button
              type="button"
              className="button"
              aria-label={`Remove ${email}`}
              onClick={() => change(emails.filter((other) => other !== email))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <button type="button" className="button" onClick={add}>
        Add a person
      </button>
    </StepForm>
  );
}

export function Onboarding() {
  const runWizard = useWizard();
  const show = useShow();
  return (
    <Card title="Welcome" text="Add some people, give them roles, then go back and remove one.">
      <button
        className="button"
        onClick={async () =>
          show('await runWizard()', await runWizard(onboard, { title: 'Set up' }))
        }
      >
        Set up
      </button>
    </Card>
  );
}
