'use client';

import { useContext, useId, useState, type ReactElement, type ReactNode } from 'react';
import { usageError, warn } from '../../core/usage.js';
import { ControlsContext } from '../../wizard/components/context.js';
import type { Step } from '../../wizard/types.js';
import { ActionButton } from '../parts/button.js';
import { Heading } from '../parts/layout.js';
import { LeaveButtons } from '../wizard/wizard-buttons.js';
import { Form, useFormStore, type AnyFormProps } from './form.js';
import { readFormData, readValues } from './read-form.js';
import { createStepFields, type StepFields } from './saved-fields.js';
import type { FormStore } from './store.js';
import type { SharedFormProps, WithFormChildren } from './types.js';

/** Props of {@link StepForm}. Any other attribute, such as `noValidate`, goes to the `<form>`. */
export interface StepFormProps<T = unknown> extends SharedFormProps<T> {
  /** The step's heading, and the form's accessible name. */
  title?: ReactNode;
  /** The component's `step`. It is only for TypeScript, which then checks names, `read` and `form` against it. */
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
export function StepForm<T, Input = unknown, Read = unknown>(
  props: WithFormChildren<StepFormProps<T>, T, Input, Read>,
): ReactElement {
  const {
    title,
    step: typedStep,
    nextLabel,
    ...shared
  } = props as Omit<StepFormProps, 'children'> & AnyFormProps;
  const controls = useContext(ControlsContext);
  if (!controls?.handles)
    throw usageError('<StepForm> is outside a wizard. Render it in a component of flow.step().');
  const { handles, labels, stepMemory: memory } = controls;
  const { step } = handles;
  const id = useId();
  const [saved] = useState(() =>
    createStepFields({
      record: handles.readForm(),
      draft: shared.read ? undefined : step.draft,
      memory,
      withoutSubmitting: handles.withoutSubmitting,
    }),
  );
  const store = useFormStore(shared, saved);

  function readDraft(): unknown {
    if (store.hookForm) return store.hookForm.read();
    try {
      return shared.read
        ? shared.read(readFormData(store))
        : readValues(store, readFormData(store), true);
    } catch {
      // Half-typed input need not be readable. Next reports it if it still is not. An answer that
      // is on its way no longer agrees with the fields, though.
      return step.isBusy ? undefined : step.draft;
    }
  }

  function onSubmit(values: unknown): void {
    if (process.env.NODE_ENV !== 'production') warnOfMissingFields(store, saved);
    handles.submitForm(values, saved.createRecord(store));
  }

  return (
    <Form
      // With this method, an Enter before hydration puts nothing into the URL.
      shared={{ 'aria-labelledby': title ? id : undefined, method: 'dialog', ...shared }}
      {...{ store, labels, onSubmit }}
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
      status={step}
      isInert={controls.hasFailure}
      isWriting={handles.isWriting}
      onEdit={() => handles.saveForm(readDraft(), saved.createRecord(store))}
    />
  );
}

function warnOfMissingFields(store: FormStore, saved: StepFields): void {
  const names = store.hookForm || store.isDirty() ? [] : saved.findMissingNames();
  if (!names.length) return;
  warn(
    `a step was submitted without ${names.join(', ')}, which it had before. A restored Field calls no onChange, ` +
      'so show a conditional field from values: <StepForm>{({ values }) => …}</StepForm>.',
  );
}
