import { useForm } from '@tanstack/react-form';
import type { StepProps } from 'react-deferred-ui';

type Trip = { city: string; nights: number; start: Date | null };

export function TripStep({ step }: StepProps<Trip>) {
  const form = useForm({
    defaultValues: { city: '', nights: NaN, start: null, ...step.draft } as Trip,
    listeners: { onChange: ({ formApi }) => step.saveDraft(formApi.state.values) },
    onSubmit: ({ value }) => step.next(value),
  });

  return (
    <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
      <form.Field name="city">
        {({ state, handleChange }) => (
          <input
            aria-label="City"
            value={state.value}
            onChange={({ target }) => handleChange(target.value)}
          />
        )}
      </form.Field>
      <form.Field name="nights">
        {({ state, handleChange }) => (
          <input
            aria-label="Nights"
            type="number"
            value={state.value || ''}
            onChange={({ target }) => handleChange(target.valueAsNumber)}
          />
        )}
      </form.Field>
      <form.Field name="start">
        {({ state, handleChange }) => (
          <input
            aria-label="Start"
            type="date"
            value={state.value?.toISOString().slice(0, 10) ?? ''}
            onChange={({ target }) => handleChange(target.valueAsDate)}
          />
        )}
      </form.Field>
      {step.errorMessage && <p role="alert">{step.errorMessage}</p>}
      {step.canGoBack && (
        <button type="button" onClick={step.back}>
          Back
        </button>
      )}
      <button aria-busy={step.isBusy}>Next</button>
    </form>
  );
}
