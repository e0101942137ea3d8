'use client';

import { useContext, useId, useState, type ReactElement, type ReactNode } from 'react';
import { usageError } from '../../core/usage.js';
import { Button } from '../../ui/parts.js';
import { Actions } from './actions.js';
import { ControlsContext } from './context.js';

/** Props of {@link StepForm}. */
export interface StepFormProps<T = unknown> {
  /** The step's heading, and the form's accessible name. */
  title?: ReactNode;
  /**
   * Turns the fields into the step's answer, and into its draft as the user types.
   * @default Object.fromEntries
   */
  read?: ((data: FormData) => T) | undefined;
  /** The text of this step's Next button, such as "Pay". */
  nextLabel?: ReactNode;
  /** Added to the `<form>`. */
  className?: string | undefined;
  /** The fields. Give each a `name`, and its `defaultValue` from `step.draft`. */
  children?: ReactNode;
}

/**
 * The ready-made step: a form with Back, Next, Cancel and the validation error, which saves a draft
 * as the user types.
 *
 * @example
 * <StepForm title="Your email" read={(data) => String(data.get('email'))}>
 *   <input name="email" aria-label="Email" defaultValue={step.draft} />
 * </StepForm>
 */
export function StepForm<T>({
  title,
  read = Object.fromEntries as (data: FormData) => T,
  nextLabel,
  className = '',
  children,
}: StepFormProps<T>): ReactElement {
  const controls = useContext(ControlsContext);
  const id = useId();
  const [readError, setReadError] = useState<unknown>();
  if (!controls?.step) {
    throw usageError('<StepForm> is outside a wizard. Render it in a component of flow.step().');
  }
  const { step, labels } = controls;
  const Heading = controls.hasTitle ? 'h3' : 'h2';

  function saveDraft(form: HTMLFormElement): void {
    try {
      step.saveDraft(read(new FormData(form)));
    } catch {
      // Half-typed input need not be readable. Next reports it if it still is not.
    }
  }

  function submit(form: HTMLFormElement, submitter?: HTMLButtonElement | null): void {
    const data = new FormData(form);
    if (submitter?.name) data.append(submitter.name, submitter.value);
    try {
      setReadError(undefined);
      step.next(read(data));
    } catch (error) {
      setReadError(error);
    }
  }

  return (
    <form
      className={`rdu-form ${className}`.trim()}
      aria-labelledby={title ? id : undefined}
      onChange={(event) => saveDraft(event.currentTarget)}
      // Custom controls write to hidden inputs, which fire no change event. A busy step may have
      // disabled its fields, and FormData leaves those out.
      onBlur={(event) => step.isBusy || saveDraft(event.currentTarget)}
      onSubmit={(event) => {
        event.preventDefault();
        const { submitter } = event.nativeEvent as SubmitEvent;
        submit(event.currentTarget, submitter as HTMLButtonElement | null);
      }}
    >
      {!!title && (
        <Heading id={id} className="rdu-step-title">
          {title}
        </Heading>
      )}
      {children}
      <Actions controls={controls} error={readError ?? step.error}>
        <Button type="submit" variant="primary" isBusy={step.isBusy}>
          {nextLabel ?? labels.next}
        </Button>
      </Actions>
    </form>
  );
}
