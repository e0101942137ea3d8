import { zodResolver } from '@hookform/resolvers/zod';
import type { StepProps } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

const schema = z.object({ email: z.email('Enter an email address.') });

export function EmailStep({ step }: StepProps<z.infer<typeof schema>>) {
  const { register, handleSubmit, getValues, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: step.draft,
  });
  const error = formState.errors.email;

  return (
    <form onSubmit={handleSubmit(step.next)} onChange={() => step.saveDraft(getValues())}>
      <label>
        Email <input {...register('email')} aria-invalid={!!error} />
      </label>
      {error && <p role="alert">{error.message}</p>}
      {step.canGoBack && (
        <button type="button" onClick={step.back}>
          Back
        </button>
      )}
      <button aria-busy={step.isBusy}>Next</button>
    </form>
  );
}
