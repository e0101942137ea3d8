import type { ReactNode } from 'react';
import {
  DialogForm,
  Field,
  StepForm,
  type DialogFormProps,
  type FieldProps,
  type StepFormProps,
  type StepProps,
} from 'react-deferred-ui';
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

type Account = { email: string; address: { city: string }; items: { qty: number }[]; born: Date };

it("checks names against the step's answer, and makes every value optional", () => {
  void (({ step }: StepProps<Account>) => (
    <StepForm step={step}>
      {({ Field, values }) => {
        expectTypeOf(values.address?.city).toEqualTypeOf<string | undefined>();
        expectTypeOf(values.born).toEqualTypeOf<Date | undefined>();
        return [
          <Field key={1} name="address.city" label="" />,
          <Field key={2} name={`items[${2}].qty`} label="" />,
          <Field key={3} name="items.0.qty" label="" />,
          // @ts-expect-error -- a wrong name
          <Field key={4} name="emial" label="" />,
          // @ts-expect-error -- a wrong nested name
          <Field key={5} name="address.town" label="" />,
        ];
      }}
    </StepForm>
  ));
});

it('takes the names of each member of a union', () => {
  void (({
    step,
  }: StepProps<{ kind: 'card'; number: string } | { kind: 'bank'; iban: string }>) => (
    <StepForm step={step}>
      {({ Field, values }) => <Field name={values.kind === 'card' ? 'number' : 'iban'} label="" />}
    </StepForm>
  ));
});

it("checks names against a schema's input, and against react-hook-form", () => {
  const validate = z.object({ date: z.string() }).transform(({ date }) => ({ at: new Date(date) }));
  void (
    <DialogForm
      title=""
      validate={validate}
      submit={({ at }) => expectTypeOf(at).toEqualTypeOf<Date>()}
    >
      {({ Field }) => [
        <Field key={1} name="date" label="" />,
        // @ts-expect-error -- that is the output's name
        <Field key={2} name="at" label="" />,
      ]}
    </DialogForm>
  );
  void function Edit() {
    return (
      <DialogForm title="" form={useForm<Account>()}>
        {({ Field }) => [
          <Field key={1} name="address.city" label="" />,
          // @ts-expect-error -- a wrong name
          <Field key={2} name="emial" label="" />,
        ]}
      </DialogForm>
    );
  };
});

it('leaves names unchecked with read, and without a type', () => {
  void (({ step }: StepProps<{ total: number }>) => (
    <StepForm step={step} read={(data) => ({ total: Number(data.get('net')) })}>
      {({ Field }) => <Field name="net" label="" />}
    </StepForm>
  ));
  void (<DialogForm title="">{({ Field }) => <Field name="anything" label="" />}</DialogForm>);
  void (<StepForm<string> read={(data) => String(data.get('text'))} />);
});

it("types render's value from the default, and keeps the children of the props types", () => {
  void (
    <Field
      name="tags"
      label=""
      defaultValue={['a']}
      render={({ value }) => expectTypeOf(value).toEqualTypeOf<string[]>()}
    />
  );
  expectTypeOf<StepFormProps['children']>().toEqualTypeOf<ReactNode>();
  void ((props: StepFormProps<string>) => <StepForm {...props} />);
  void ((props: DialogFormProps<Account>) => <DialogForm {...props} />);
  void ((props: FieldProps) => <Field {...props} />);
});
