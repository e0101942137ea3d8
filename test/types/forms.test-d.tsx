import { DialogForm, StepForm, type StepProps } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

it("types a DialogForm's values from validate", () => {
  const validate = z.object({ seats: z.number() });
  void (
    <DialogForm
      title="Edit"
      validate={validate}
      submit={(values) => expectTypeOf(values).toEqualTypeOf<{ seats: number }>()}
    />
  );
});

it("takes react-hook-form's result, and checks it against the step", () => {
  void function Step({ step }: StepProps<{ name: string }>) {
    const [right, wrong] = [useForm<{ name: string }>(), useForm<{ age: number }>()];
    return [
      <StepForm key="right" step={step} form={right} />,
      // @ts-expect-error -- its values are not the step's answer
      <StepForm key="wrong" step={step} form={wrong} />,
      <DialogForm
        key="dialog"
        title="Edit"
        form={right}
        submit={({ name }) => expectTypeOf(name).toBeString()}
      />,
    ];
  };
});
