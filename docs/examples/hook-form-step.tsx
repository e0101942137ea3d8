import { zodResolver } from '@hookform/resolvers/zod';
import { Field, StepForm, type StepProps } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

const schema = z.object({ email: z.email('Enter an email address.') });

export function EmailStep({ step }: StepProps<z.infer<typeof schema>>) {
  const form = useForm({ resolver: zodResolver(schema) });
  return (
    <StepForm step={step} form={form}>
      <Field name="email" label="Email" />
    </StepForm>
  );
}
