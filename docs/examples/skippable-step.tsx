import { Button, Field, StepForm, type StepProps } from 'react-deferred-ui';

export const Phone = ({ step }: StepProps<{ phone: string } | null>) => (
  <StepForm step={step} footer={<Button onClick={() => step.next(null)}>Skip</Button>}>
    <Field name="phone" label="Phone" type="tel" required />
  </StepForm>
);
