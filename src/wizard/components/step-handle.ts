import type { FormRecord } from '../../core/form-record.js';
import { usageError } from '../../core/usage.js';
import { getMessage } from '../../dialogs/action-errors.js';
import { fieldErrorsOf } from '../../dialogs/validation.js';
import { draftOf } from '../machine/journal.js';
import { countBehind, isFinal, isWriting, shownStep } from '../machine/state.js';
import type { View } from '../machine/view.js';
import { findStep } from '../machine/visited-steps.js';
import type { Step, StepProblem } from '../types.js';
import type { Controls } from './context.js';
import type { WizardConnection } from './use-wizard-engine.js';

/** The `step` prop, and what `StepForm` uses in addition. */
export interface StepHandles {
  step: Step<unknown>;
  /** What a `StepForm` last saved. */
  readForm(): FormRecord | undefined;
  /** Runs `restore`, during which the app's handlers cannot submit the step. */
  withoutSubmitting(this: void, restore: () => void): void;
  isWriting(this: void): boolean;
  saveForm(draft: unknown, form: FormRecord): void;
  submitForm(draft: unknown, form: FormRecord): void;
}

/** Creates the `step` prop of the step on screen. Its functions do nothing once another step shows. */
export function createStepHandle(
  connection: WizardConnection,
  view: View,
  { labels, canGoBack, back, dismiss }: Pick<Controls, 'labels' | 'canGoBack' | 'back' | 'dismiss'>,
): StepHandles | undefined {
  const { turn } = view.screen;
  const step = shownStep(view.screen);
  if (!step) return undefined;
  const { engine, canDismiss } = connection;
  const { dispatch, getState } = engine;
  const problem = view.screen.problem?.key === step.key ? view.screen.problem : undefined;

  function whileShown<Args extends unknown[]>(
    action: (...args: Args) => void,
  ): (...args: Args) => void {
    return (...args) => {
      const { screen, phase } = getState();
      if (screen.turn === turn && phase.name !== 'finished') action(...args);
    };
  }

  function editStep(id: string): void {
    const now = getState();
    const earlier = findStep(now.screen.visited, id, countBehind(now));
    if (!earlier)
      throw usageError(`step.edit('${id}') names no earlier step. Pass its id, with its scopes.`);
    dispatch({ type: 'wentBack', step: earlier, by: 'edit' });
  }

  function pause(): void {
    if (isFinal(getState())) dismiss();
    else if (canDismiss() && getState().screen.step) dispatch({ type: 'paused' });
  }

  const handle: Step<unknown> = {
    id: step.id,
    index: step.index,
    get draft() {
      return draftOf(getState().journal, step);
    },
    saveDraft: whileShown((draft) => dispatch({ type: 'edited', draft })),
    next: whileShown(
      (draft) => void (connection.isRestoring || dispatch({ type: 'submitted', draft })),
    ),
    back: whileShown(back),
    canGoBack,
    edit: whileShown(editStep),
    dismiss: whileShown(dismiss),
    pause: whileShown(pause),
    isBusy: view.isBusy,
    progress: view.progress,
    hasSaveFailed: view.hasSaveFailed,
    error: problem?.error as StepProblem | undefined,
    errorMessage: getMessage(problem, labels),
    fieldErrors: fieldErrorsOf(problem?.error),
  };
  return {
    step: handle,
    readForm: () => getState().journal.steps.get(step.key)?.form,
    withoutSubmitting(restore) {
      connection.isRestoring = true;
      restore();
      connection.isRestoring = false;
    },
    isWriting: () => isWriting(getState()),
    saveForm: whileShown((draft, form) => dispatch({ type: 'edited', draft, form })),
    submitForm: whileShown((draft, form) => dispatch({ type: 'submitted', draft, form })),
  };
}
