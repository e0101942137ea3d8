import type { ReactNode } from 'react';
import { StepForm, type Step, type StepProps } from 'react-deferred-ui';

function TextStep({
  step,
  label,
  children,
}: {
  step: Step<string>;
  label: string;
  children?: ReactNode;
}) {
  return (
    <StepForm step={step} read={(data) => String(data.get('text'))}>
      <label>
        {label} <input name="text" defaultValue={step.draft} />
      </label>
      {children}
    </StepForm>
  );
}

export const Email = ({ step }: StepProps<string>) => <TextStep step={step} label="Email" />;

export const Code = ({ step, to }: StepProps<string> & { to: string }) => (
  <TextStep step={step} label={`Code sent to ${to}`}>
    <button type="button" onClick={() => step.edit('email')}>
      Change email
    </button>
  </TextStep>
);

export const Pay = ({ step, total }: StepProps<string> & { total: number }) => (
  <TextStep step={step} label={`Card for ${total}`} />
);
