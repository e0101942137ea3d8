'use client';

import { useContext, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { FormRecord } from '../../core/form-record.js';
import { usageError } from '../../core/usage.js';
import { ControlsContext } from '../../wizard/components/context.js';
import type { Step } from '../../wizard/types.js';
import { ActionButton } from '../parts/button.js';
import { Heading } from '../parts/layout.js';
import { LeaveButtons } from '../wizard/wizard-buttons.js';
import { rememberFiles, useChosenFiles } from './chosen-files.js';
import { Form, type SharedFormProps } from './form.js';

/** Props of {@link StepForm}. Any other attribute, such as `noValidate`, goes to the `<form>`. */
export interface StepFormProps<T = unknown> extends SharedFormProps<T> {
  /** The step's heading, and the form's accessible name. */
  title?: ReactNode;
  /** The component's `step`. It is only for TypeScript, which then checks `read` and `form` against it. */
  step?: Step<T> | undefined;
  /** The text of this step's Next button, such as "Pay". */
  nextLabel?: ReactNode;
}

/**
 * A wizard's step as a form, with Back, Next, Cancel and each field's error. It saves the fields as
 * the user types, and restores them after Back and a reload.
 *
 * @example
 * <StepForm title="Your account">
 *   <Field name="email" label="Email" type="email" />
 * </StepForm>
 */
export function StepForm<T>({
  title,
  step: typedStep,
  nextLabel,
  ...shared
}: StepFormProps<T>): ReactElement {
  const controls = useContext(ControlsContext);
  const id = useId();
  const formRef = useRef<HTMLFormElement>(null);
  const handles = controls?.handles;
  // With `read`, the draft says nothing about the fields.
  const [saved] = useState(() => ({
    typed: handles?.readTyped(),
    draft: shared.read ? undefined : handles?.step.draft,
  }));
  useChosenFiles(formRef, controls?.stepMemory);
  if (!controls || !handles)
    throw usageError('<StepForm> is outside a wizard. Render it in a component of flow.step().');
  const { step, saveForm, submitForm } = handles;
  const { labels, stepMemory } = controls;

  function onEdit(readDraft: () => unknown, record: FormRecord): void {
    rememberFiles(formRef.current as HTMLFormElement, stepMemory);
    let draft: unknown;
    try {
      draft = readDraft();
    } catch {
      // Half-typed input need not be readable. Next reports it if it still is not. An answer that
      // is on its way no longer agrees with the fields, though.
      draft = step.isBusy ? undefined : step.draft;
    }
    saveForm(draft, record);
  }

  return (
    <Form
      shared={{ 'aria-labelledby': title ? id : undefined, ...shared }}
      {...{ formRef, saved, labels, onEdit }}
      heading={
        !!title && (
          <Heading kind="step" as={controls.hasTitle ? 'h3' : 'h2'} id={id}>
            {title}
          </Heading>
        )
      }
      buttons={
        controls.hasFailure
          ? undefined
          : {
              before: <LeaveButtons controls={controls} />,
              submit: (isBusy) => (
                <ActionButton type="submit" variant="primary" isBusy={isBusy}>
                  {nextLabel || labels.next}
                </ActionButton>
              ),
            }
      }
      isBusy={step.isBusy}
      progress={step.progress}
      error={step.error}
      errorMessage={step.errorMessage}
      onSubmit={(values, record) => {
        if (formRef.current) rememberFiles(formRef.current, stepMemory);
        submitForm(values, record);
      }}
    />
  );
}
