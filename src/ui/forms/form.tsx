'use client';

// What DialogForm and StepForm share: reading the fields, showing their errors, and the buttons.
import {
  useState,
  type FormHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import type { FormRecord } from '../../core/form-record.js';
import { messageOf } from '../../dialogs/action-errors.js';
import { DIALOG_LABELS, type DialogLabels } from '../../dialogs/labels.js';
import { Actions, Stack, useVisuallyHidden } from '../parts/layout.js';
import { BusyNotice, ErrorMessage } from '../parts/messages.js';
import { classNames } from '../parts/use-parts.js';
import { ErrorSummary } from './error-summary.js';
import { FormContext, type FormState } from './form-context.js';
import { checkHookForm, copyValues, type HookForm } from './hook-form.js';
import { toPath } from './paths.js';
import { readValues, type FieldSpec } from './read-form.js';
import { passwordFieldsOf, readTyped } from './typed-fields.js';
import { useFieldErrors } from './use-field-errors.js';
import { useFormChanges } from './use-form-changes.js';
import { useHookFormBridge } from './use-hook-form-bridge.js';
import { savedTextsOf, useRestoredInputs, type SavedForm } from './use-restored-fields.js';

/** The props that `DialogForm` and `StepForm` share. Any other attribute goes to the `<form>`. */
export interface SharedFormProps<Values> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'title' | 'action'
> {
  /**
   * Turns the fields into the form's values.
   * @default an object of the named fields, in which each `Field` has a typed value
   */
  read?: ((data: FormData) => Values) | undefined;
  /** The `useForm()` result of react-hook-form, which then validates and supplies the values. */
  form?: HookForm<Values> | undefined;
  /** More buttons, beside the form's own. */
  footer?: ReactNode;
  /** The fields. */
  children?: ReactNode;
}

interface FormProps {
  shared: SharedFormProps<unknown>;
  formRef: RefObject<HTMLFormElement | null>;
  saved?: SavedForm;
  heading?: ReactNode;
  /** The buttons before and after `footer`. Without them, there is no row of buttons. */
  buttons: { before: ReactNode; submit(isBusy: boolean): ReactNode } | undefined;
  labels: Pick<DialogLabels, 'error' | 'loading'>;
  isBusy: boolean;
  progress: number | undefined;
  error: unknown;
  errorMessage: ReactNode;
  /** The user has changed a field. `readValues` may throw for half-typed input. */
  onEdit(readValues: () => unknown, record: FormRecord): void;
  onSubmit(values: unknown, record: FormRecord): void;
}

const NOTHING_SAVED: SavedForm = { typed: undefined, draft: undefined };

/** A form with its errors and its buttons. */
export function Form({
  shared,
  formRef,
  saved = NOTHING_SAVED,
  heading,
  buttons,
  labels,
  onEdit,
  onSubmit,
  ...status
}: FormProps): ReactElement {
  const { read, form: hookForm, footer, className, children, ...attributes } = shared;
  checkHookForm(hookForm);
  const [specs] = useState(() => new Set<FieldSpec>());
  const [readError, setReadError] = useState<unknown>();
  const [refusals, setRefusals] = useState(0);
  const [announcedPath, setAnnouncedPath] = useState<string>();
  const error = readError ?? status.error;
  const fallback = typeof labels.error === 'string' ? labels.error : String(DIALOG_LABELS.error);
  const { errors, occasion, isAboutFields, clear } = useFieldErrors(
    error,
    hookForm,
    refusals,
    fallback,
  );
  const isBusy = status.isBusy || !!hookForm?.formState.isSubmitting;
  const isRestoring = useRestoredInputs(formRef, hookForm ? undefined : saved.typed, specs);
  // A busy form may have disabled its fields, and FormData leaves those out.
  const changes = useFormChanges(formRef, () => isBusy || noticeChanges(false));
  const bridge = useHookFormBridge(hookForm, formRef, specs, saved, () => {
    const record = recordOf(formRef.current as HTMLFormElement);
    onEdit(() => copyValues(hookForm?.getValues()), record);
  });

  const valuesOf = (form: HTMLFormElement, data: FormData): unknown =>
    read ? read(data) : readValues(form, data, specs);

  function recordOf(form: HTMLFormElement): FormRecord {
    const passwordFields = passwordFieldsOf(form);
    const passwords = passwordFields.map(({ value }) => value).filter(Boolean);
    if (hookForm)
      return {
        passwords,
        typed: copyValues(
          hookForm.getValues(),
          passwordFields.map(({ name }) => toPath(name)).filter(Boolean),
        ),
      };
    // `read` may leave a bare input out on purpose.
    const isWanted = (name: string): boolean =>
      !read || [...specs].some((spec) => spec.name === name);
    return { passwords, typed: readTyped(form, isWanted) };
  }

  function noticeChanges(isEdit: boolean): void {
    const form = formRef.current;
    if (!form) return;
    const data = new FormData(form);
    const names = changes.take(data);
    if (isRestoring.current) return;
    clear(names);
    if (hookForm) bridge.sendChanges(names, data);
    // A control without a name may change what `read` returns.
    else if (names.length || (isEdit && !isBusy))
      onEdit(() => valuesOf(form, data), recordOf(form));
  }

  function submit(form: HTMLFormElement, submitter: HTMLButtonElement | null): void {
    const data = new FormData(form);
    const names = changes.take(data);
    if (submitter?.name) data.append(submitter.name, submitter.value);
    setReadError(undefined);
    if (hookForm) {
      bridge.sendChanges(names, data);
      hookForm
        .handleSubmit(
          (values) => onSubmit(values, recordOf(form)),
          () => setRefusals((count) => count + 1),
        )()
        .catch(setReadError);
      return;
    }
    try {
      onSubmit(valuesOf(form, data), recordOf(form));
    } catch (thrown) {
      setReadError(thrown);
    }
  }

  const state: FormState = {
    specs,
    errors,
    announcedPath,
    hookForm,
    differsFromControl: bridge.differsFromControl,
    restoredTextsOf: (name) => savedTextsOf(saved, name, hookForm),
  };
  const message = readError ? messageOf(readError) || labels.error : status.errorMessage;

  return (
    <form
      {...attributes}
      ref={formRef}
      className={classNames('rdu-form', className)}
      onChange={(event) => {
        attributes.onChange?.(event);
        noticeChanges(true);
      }}
      onBlur={(event) => {
        attributes.onBlur?.(event);
        if (!isBusy) noticeChanges(false);
        // MUI's Select replaces the target with `{ name, value }`, which is not an element.
        bridge.sendBlur(event.target.name);
      }}
      onSubmit={(event) => {
        // React bubbles the submit of a form in a popover through its portal.
        if (event.target !== event.currentTarget) return;
        attributes.onSubmit?.(event);
        if (event.isDefaultPrevented()) return;
        event.preventDefault();
        if (!isBusy)
          submit(
            event.currentTarget,
            (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null,
          );
      }}
    >
      {/* Enter presses a form's first submit button, which must not be one of the app's own. */}
      <button {...useVisuallyHidden()} tabIndex={-1} aria-hidden />
      <Stack>
        {heading}
        <ErrorSummary
          {...{ errors, occasion, formRef, specs }}
          mayBeShownByApp={!!hookForm}
          onAlreadyFocused={setAnnouncedPath}
        />
        <FormContext.Provider value={state}>{children}</FormContext.Provider>
        {buttons && (
          <Actions
            progress={status.progress}
            message={<ErrorMessage error={error} message={!isAboutFields && message} />}
          >
            {buttons.before}
            {footer}
            {buttons.submit(isBusy)}
          </Actions>
        )}
      </Stack>
      <BusyNotice isBusy={isBusy} label={labels.loading} />
    </form>
  );
}
