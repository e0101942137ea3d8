import { StepForm, useWizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card, Choice, Field } from '../support/parts';
import { useShow } from '../support/results';
import { request, unreliable } from '../support/server';

type Account = { email: string; isBusiness: boolean };
const createAccount = unreliable({ id: 42 });

async function signUp(flow: Flow) {
  const account = await flow.step(
    'account',
    AccountStep,
    {},
    {
      async validate({ email }, { signal }) {
        const isTaken = await request(email === 'taken@example.com', signal);
        return isTaken ? 'That address has an account already.' : undefined;
      },
    },
  );
  const company = account.isBusiness ? await flow.step('company', CompanyStep) : undefined;
  const plans = await flow.load('plans', ({ signal }) =>
    request(company ? ['Team', 'Enterprise'] : ['Free', 'Pro'], signal),
  );
  const plan = await flow.step('plan', PlanStep, { plans });
  const { id } = await flow.commit('create', ({ signal }) => createAccount(signal));
  return { id, email: account.email, company, plan };
}

function AccountStep({ step }: StepProps<Account>) {
  const read = (data: FormData) => ({
    email: String(data.get('email')),
    isBusiness: data.has('business'),
  });
  return (
    <StepForm title="Your account" read={read}>
      <Field label="Email" name="email" type="email" required defaultValue={step.draft?.email} />
      <Choice
        label="This is for a business"
        name="business"
        defaultChecked={step.draft?.isBusiness}
      />
    </StepForm>
  );
}

function CompanyStep({ step }: StepProps<string>) {
  return (
    <StepForm title="Your company" read={(data) => String(data.get('name'))}>
      <Field label="Company name" name="name" required defaultValue={step.draft} />
    </StepForm>
  );
}

function PlanStep({ step, plans }: StepProps<string> & { plans: string[] }) {
  return (
    <StepForm
      title="Choose a plan"
      nextLabel="Create account"
      read={(data) => String(data.get('plan'))}
    >
      {plans.map((plan) => (
        <Choice
          key={plan}
          label={plan}
          type="radio"
          name="plan"
          value={plan}
          required
          defaultChecked={plan === step.draft}
        />
      ))}
    </StepForm>
  );
}

export function SignUp() {
  const runWizard = useWizard();
  const show = useShow();

  async function onClick() {
    const user = await runWizard(signUp, {
      title: 'Sign up',
      outline: [
        { id: 'account', label: 'Account' },
        { id: 'company', label: 'Company' },
        { id: 'plan', label: 'Plan' },
      ],
    });
    show('await runWizard()', user);
  }

  return (
    <Card title="Get started" text="taken@example.com is in use, and the last step fails once.">
      <button className="button" onClick={onClick}>
        Sign up
      </button>
    </Card>
  );
}
