'use client';

// What DialogForm and StepForm share: the store, the errors and the buttons.
import {
  useEffect,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
  type FormEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { ignore } from '../../core/ignore.js';
import { messageOf } from '../../dialogs/action-errors.js';
import { DIALOG_LABELS, type DialogLabels } from '../../dialogs/labels.js';
import type { Dialog } from '../../dialogs/types.js';
import { createFieldsError, type FieldErrors } from '../../dialogs/validation.js';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import { combine } from '../dom.js';
import { Actions, Stack, useVisuallyHidden } from '../parts/layout.js';
import { BusyNotice, ErrorMessage } from '../parts/messages.js';
import { classNames } from '../parts/use-parts.js';
import { ErrorSummary } from './error-summary.js';
import { findNumberError } from './field-state.js';
import { Field, FormContext, type FormState } from './field.js';
import { bindHookForm, type HookForm } from './hook-form.js';
import { selfAndParents } from './paths.js';
import { groupFields, readFormData, readValues } from './read-form.js';
import type { StepFields } from './saved-fields.js';
import { FormStore, NO_OWNER, type FormOwner } from './store.js';
import type { FormChildrenProps, SharedFormProps } from './types.js';
import { useFieldErrors } from './use-field-errors.js';
import { watchForm } from './watch-form.js';

/** The props of either form, as the code sees them. */
export type AnyFormProps = Omit<SharedFormProps<unknown>, 'children'> & {
  children?: ReactNode | ((form: FormChildrenProps) => ReactNode);
};

interface FormProps {
  shared: AnyFormProps;
  store: FormStore;
  formRef?: RefObject<HTMLFormElement | null>;
  heading?: ReactNode;
  /** The buttons before and after `footer`. Without them, there is no row of buttons. */
  buttons: { before: ReactNode; submit(isBusy: boolean): ReactNode } | undefined;
  labels: Pick<DialogLabels, 'error' | 'loading'>;
  status: Pick<Dialog, 'isBusy' | 'progress' | 'error' | 'errorMessage'>;
  /** Whether the form can be read but not used, as under a failure. */
  isInert?: boolean;
  isWriting(): boolean;
  /** The values have changed. */
  onEdit(): void;
  onSubmit(values: unknown): void;
}

/** Creates the store of a form. */
export function useFormStore({ read, form }: AnyFormProps, saved?: StepFields): FormStore {
  const [store] = useState(
    () =>
      new FormStore({ ...NO_OWNER, read }, form && bindHookForm(form, saved?.hookFormStart), saved),
  );
  return store;
}

/** A form with its errors and its buttons. */
export function Form({
  shared,
  store,
  formRef,
  heading,
  buttons,
  labels,
  status,
  ...props
}: FormProps): ReactElement {
  const {
    read,
    form: hookForm,
    errorSummary = true,
    footer,
    className,
    children,
    ...attributes
  } = shared;
  const view = useSyncExternalStore(store.view.subscribe, store.view.get, store.view.get);
  // The error of `read`, or of a number that cannot be read.
  const [ownError, setOwnError] = useState<unknown>();
  const [validation, setValidation] = useState({ isRunning: false, refusals: 0 });
  const [announcedPath, setAnnouncedPath] = useState<string>();
  const error = ownError ?? status.error;
  const fallback = String(typeof labels.error === 'string' ? labels.error : DIALOG_LABELS.error);
  const fieldErrors = useFieldErrors(error, hookForm, view.hookFormErrors, fallback);
  const { errors } = fieldErrors;
  const submitAttempt = useMemo(
    () => (error || validation.refusals ? {} : undefined),
    [error, validation.refusals],
  );
  const isBusy = status.isBusy || validation.isRunning;

  const owner: FormOwner = {
    read,
    watchesValues: typeof children === 'function',
    isBusy: isBusy || !!props.isInert,
    isWriting: props.isWriting,
    onChange(names) {
      fieldErrors.clear(names);
      props.onEdit();
    },
  };
  const context = useMemo((): FormState => {
    const byPath = Object.entries(errors)
      .reverse()
      .flatMap(([path, message]) => selfAndParents(path).map((it) => [it, message] as const));
    return { store, errors: new Map(byPath), announcedPath, isDisabled: view.isDisabled };
  }, [store, errors, announcedPath, view.isDisabled]);

  // At mount, `useSyncExternalStore` would notice the first values only after the paint.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useClientLayoutEffect(() => {
    if (store.view.get() !== view) renderAgain();
  });
  // Not a layout effect, because `useFieldArray` has to be listening when its rows are restored.
  useEffect(() => {
    const { element } = store;
    if (!element) return undefined;
    const disconnect = store.hookForm?.connect(
      element,
      () => store.sync(),
      () => store.requestSync(),
    );
    return combine(watchForm(store, element), disconnect ?? ignore);
  }, [store]);

  function submit(submitter: HTMLButtonElement | null): void {
    store.noteAction();
    store.sync();
    const numberErrors =
      read || submitter?.formNoValidate
        ? []
        : groupFields(store)
            .map((group) => [group.name, findNumberError(group)])
            .filter(([, message]) => message);
    setOwnError(
      numberErrors.length
        ? createFieldsError(Object.fromEntries(numberErrors) as FieldErrors)
        : undefined,
    );
    if (numberErrors.length) return;
    if (hookForm) return void submitHookForm(hookForm);
    try {
      const data = readFormData(store, submitter);
      props.onSubmit(read ? read(data) : readValues(store, data));
    } catch (thrown) {
      setOwnError(thrown);
    }
  }

  async function submitHookForm(form: HookForm): Promise<void> {
    let refusals = validation.refusals;
    fieldErrors.withdrawFromHookForm();
    setValidation({ isRunning: true, refusals });
    await form
      .handleSubmit(props.onSubmit, () => refusals++)()
      .catch(setOwnError);
    setValidation({ isRunning: false, refusals });
  }

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    // React bubbles the submit of a form in a popover through its portal.
    if (event.target !== event.currentTarget) return;
    // A restored radio button may submit its form, as it would for the user.
    if (store.isUpdatingControls) return event.preventDefault();
    attributes.onSubmit?.(event as never);
    if (event.isDefaultPrevented()) return;
    event.preventDefault();
    if (!isBusy) submit((event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null);
  }

  const message = ownError ? messageOf(ownError) || labels.error : status.errorMessage;
  const showsMessage = !fieldErrors.isAboutFields && !fieldErrors.isReset;
  return (
    <form
      {...attributes}
      ref={formRef}
      className={classNames('rdu-form', className)}
      onSubmit={onSubmit}
      onChange={(event) => {
        if (!store.isUpdatingControls || !store.findField(event.target.name))
          attributes.onChange?.(event);
        store.noteEdit(event.target.name ?? '');
      }}
      onBlur={(event) => {
        attributes.onBlur?.(event);
        // A `render` field reports its blur itself.
        if (store.findField(event.target.name)?.setup.control !== 'render')
          store.noteBlur(event.target.name);
      }}
      onReset={(event) => {
        attributes.onReset?.(event);
        if (event.isDefaultPrevented() || event.target !== event.currentTarget) return;
        fieldErrors.clear();
        store.reset();
      }}
    >
      {/* Enter presses a form's first submit button, which must not be one of the app's own. */}
      <SubmitButton store={store} />
      <Stack>
        {heading}
        <ErrorSummary
          {...{ store, errors, submitAttempt }}
          listsAll={errorSummary}
          onAlreadyFocused={setAnnouncedPath}
        />
        <FormContext.Provider value={context}>
          {typeof children === 'function'
            ? children({ Field, values: view.values as Record<string, unknown> })
            : children}
        </FormContext.Provider>
        {buttons && (
          <Actions
            progress={status.progress}
            message={<ErrorMessage error={error} message={showsMessage && message} />}
          >
            {buttons.before}
            {footer}
            {buttons.submit(isBusy)}
          </Actions>
        )}
      </Stack>
      <BusyNotice isBusy={isBusy} label={labels.loading} />
      <SyncAfterRender store={store} owner={owner} />
    </form>
  );
}

/** A hidden submit button. It comes first, so it gives the store its element before any `Field`'s effect runs. */
function SubmitButton({ store }: { store: FormStore }): ReactElement {
  const attach = (button: HTMLButtonElement | null): void =>
    void (store.element ??= button?.form ?? undefined);
  return <button ref={attach} {...useVisuallyHidden()} tabIndex={-1} aria-hidden />;
}

/** Syncs the store after React has rendered an edit. It comes last, so its effect follows those of the fields. */
function SyncAfterRender({ store, owner }: { store: FormStore; owner: FormOwner }): null {
  const { subscribe, get } = store.syncRequests;
  useSyncExternalStore(subscribe, get, get);
  useClientLayoutEffect(() => {
    store.owner = owner;
    store.sync();
  });
  return null;
}
