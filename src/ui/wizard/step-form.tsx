'use client';

import {
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
  type FormHTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usageError } from '../../core/usage.js';
import { messageOf } from '../../dialogs/action-errors.js';
import { ControlsContext } from '../../wizard/components/context.js';
import { isSameSnapshot, snapshotOf, type Snapshot } from '../../wizard/machine/snapshot.js';
import type { Step } from '../../wizard/types.js';
import { BusyNotice, Button, ErrorMessage } from '../parts.js';
import { Actions } from './actions.js';
import { rememberFiles, useChosenFiles } from './chosen-files.js';
import { FieldProblems } from './field-problems.js';
import { readFields } from './read-form.js';

/** Props of {@link StepForm}. Any other attribute, such as `noValidate`, goes to the `<form>`. */
export interface StepFormProps<T = unknown> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'title' | 'action'
> {
  /** The step's heading, and the form's accessible name. */
  title?: ReactNode;
  /** The component's `step`. It is only for TypeScript, which then checks `read` against it. */
  step?: Step<T> | undefined;
  /**
   * Turns the fields into the step's answer, and into its draft as the user types.
   * @default an object of the named fields, with an array for each that can have several values
   */
  read?: ((data: FormData) => T) | undefined;
  /** The text of this step's Next button, such as "Pay". */
  nextLabel?: ReactNode;
  /** The fields. Give each a `name`, and its `defaultValue` from `step.draft`. */
  children?: ReactNode;
}

/**
 * The ready-made step: a form with Back, Next, Cancel and what is wrong with each field, which
 * saves a draft as the user types.
 *
 * @example
 * <StepForm step={step} title="Your email" read={(data) => String(data.get('email'))}>
 *   <input name="email" aria-label="Email" defaultValue={step.draft} />
 * </StepForm>
 */
export function StepForm<T>(props: StepFormProps<T>): ReactElement {
  const { title, step: typed, read, nextLabel, className = '', children, ...attributes } = props;
  const controls = useContext(ControlsContext);
  const id = useId();
  const element = useRef<HTMLFormElement>(null);
  // What the fields held when they appeared or were last saved.
  const lastSeen = useRef<Snapshot>([]);
  const [readError, setReadError] = useState<unknown>();
  useChosenFiles(element, controls?.stepMemory);
  useEffect(() => {
    if (element.current) lastSeen.current = snapshotOf([...new FormData(element.current)]);
  }, []);
  if (!controls?.step) {
    throw usageError('<StepForm> is outside a wizard. Render it in a component of flow.step().');
  }
  const { step, labels, stepMemory } = controls;
  const Heading = controls.hasTitle ? 'h3' : 'h2';
  const hasFieldErrors = !readError && Object.keys(step.fieldErrors).length > 0;
  const toValue = (form: HTMLFormElement, data: FormData): unknown =>
    read ? read(data) : readFields(form, data);

  /** Takes note of what the fields hold, and says whether that has changed. */
  function notice(form: HTMLFormElement, data: FormData): boolean {
    const before = lastSeen.current;
    lastSeen.current = snapshotOf([...data]);
    rememberFiles(form, stepMemory);
    return !isSameSnapshot(before, lastSeen.current);
  }

  function saveDraft(form: HTMLFormElement, isEdit: boolean): void {
    const data = new FormData(form);
    const hasChanged = notice(form, data);
    try {
      // A control without a name may change what `read` returns.
      if (hasChanged || (isEdit && !step.isBusy)) step.saveDraft(toValue(form, data));
    } catch {
      // Half-typed input need not be readable. Next reports it if it still is not. An answer that
      // is on its way no longer agrees with the fields, though.
      if (step.isBusy) step.saveDraft(undefined);
    }
  }

  function submit(form: HTMLFormElement, submitter?: HTMLButtonElement | null): void {
    if (step.isBusy) return;
    const data = new FormData(form);
    notice(form, data);
    if (submitter?.name) data.append(submitter.name, submitter.value);
    try {
      setReadError(undefined);
      step.next(toValue(form, data));
    } catch (error) {
      setReadError(error);
    }
  }

  return (
    <form
      aria-labelledby={title ? id : undefined}
      {...attributes}
      ref={element}
      className={`rdu-form ${className}`.trim()}
      onChange={(event) => {
        attributes.onChange?.(event);
        saveDraft(event.currentTarget, true);
      }}
      // Custom controls write to hidden inputs, which fire no change event. A busy step may have
      // disabled its fields, and FormData leaves those out.
      onBlur={(event) => {
        attributes.onBlur?.(event);
        if (!step.isBusy) saveDraft(event.currentTarget, false);
      }}
      onSubmit={(event) => {
        // React bubbles the submit of a form in a popover through its portal.
        if (event.target !== event.currentTarget) return;
        attributes.onSubmit?.(event);
        if (event.isDefaultPrevented()) return;
        event.preventDefault();
        const { submitter } = event.nativeEvent as SubmitEvent;
        submit(event.currentTarget, submitter as HTMLButtonElement | null);
      }}
    >
      {/* Enter presses a form's first submit button, which must not be one of the step's own. */}
      <button className="rdu-visually-hidden" tabIndex={-1} aria-hidden />
      {!!title && (
        <Heading id={id} className="rdu-step-title">
          {title}
        </Heading>
      )}
      {children}
      {!controls.hasFailure && (
        <Actions
          controls={controls}
          notice={
            hasFieldErrors && step.error ? (
              <FieldProblems error={step.error} />
            ) : (
              <ErrorMessage
                error={readError ?? step.error}
                message={readError ? messageOf(readError) || labels.error : step.errorMessage}
              />
            )
          }
        >
          <BusyNotice isBusy={step.isBusy} label={labels.loading} />
          <Button type="submit" variant="primary" isBusy={step.isBusy}>
            {nextLabel || labels.next}
          </Button>
        </Actions>
      )}
    </form>
  );
}
