import { runValidator } from '../../dialogs/validation.js';
import { StepError } from '../step-error.js';
import type { StepOperation } from './run.js';

/** Resolves with the step's answer, or rejects with what is wrong. */
export function toAnswer(step: StepOperation, value: unknown): Promise<unknown> {
  const context = { signal: step.run.flow.signal };
  return runValidator(
    step.options.validate,
    value,
    context,
    (problem) => new StepError(step.id, problem),
  );
}
