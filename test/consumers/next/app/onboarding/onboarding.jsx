'use client';

import { useState } from 'react';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';

const Plain = () => (
  <StepForm title="About you">
    <Field name="name" label="Name" />
    <Field name="city" label="City" />
  </StepForm>
);

function WithHookForm() {
  const form = useForm({ defaultValues: { name: '', city: '' } });
  return (
    <StepForm title="About you" form={form}>
      <Field name="name" label="Name" />
      <input aria-label="City" {...form.register('city')} />
    </StepForm>
  );
}

const Review = () => <StepForm title="Review" />;
const outline = ['about', 'review'].map((id) => ({ id, label: id }));

export function Onboarding({ kind }) {
  const [result, setResult] = useState();
  async function flow({ step }) {
    const about = await step('about', kind === 'plain' ? Plain : WithHookForm);
    await step('review', Review);
    return about;
  }
  return (
    <>
      <Wizard
        prerender
        {...{ flow, outline }}
        persist={{ key: kind, version: 1 }}
        onComplete={setResult}
      />
      <output>{result ? JSON.stringify(result) : 'Below the wizard'}</output>
    </>
  );
}
