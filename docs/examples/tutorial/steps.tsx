import { Button, Field, StepForm, type FieldOption, type StepProps } from 'react-deferred-ui';

export const Address = ({ step }: StepProps<{ street: string; city: string }>) => (
  <StepForm step={step} title="Where shall we send it?">
    <Field name="street" label="Street" required />
    <Field name="city" label="City" required />
  </StepForm>
);

export const Shipping = ({ rates }: StepProps<{ price: number }> & { rates: FieldOption[] }) => (
  <StepForm title="How fast?">
    <Field name="price" label="Shipping" type="radio" options={rates} required />
  </StepForm>
);

export const Review = ({ step, city, total }: StepProps & { city: string; total: number }) => (
  <StepForm title="Check your order" nextLabel={`Pay €${total}`}>
    <p>One desk lamp, sent to {city}.</p>
    <Button onClick={() => step.edit('address')}>Change address</Button>
  </StepForm>
);
