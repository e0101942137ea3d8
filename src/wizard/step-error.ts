import { usageError } from '../core/usage.js';
import { validationErrors } from '../dialogs/action-errors.js';
import type { FieldErrors } from '../dialogs/validation.js';

/**
 * Thrown in a load or a commit, it sends the user back to the step that the server objects to.
 *
 * @example
 * if (reply.isEmailTaken) throw new StepError('account', { email: 'That address is in use.' });
 */
export class StepError extends Error {
  declare name: 'StepError';
  /** The whole id of the step to show. */
  declare stepId: string;
  /** The message for each field. Empty if the problem is one message. */
  declare fieldErrors: FieldErrors;

  constructor(stepId: string, problem: string | FieldErrors) {
    if (process.env.NODE_ENV !== 'production' && (typeof stepId !== 'string' || !problem)) {
      throw usageError("StepError needs a step's id and a problem. Pass ('email', 'In use.').");
    }
    const isMessage = typeof problem === 'string';
    // A map may have an entry, without a message, for each field that is fine.
    const faults = Object.entries(isMessage ? {} : problem).filter(([, message]) => message);
    super(isMessage ? problem : faults.map(([, message]) => message).join(' '));
    validationErrors.add(this);
    this.name = 'StepError';
    this.stepId = stepId;
    this.fieldErrors = Object.fromEntries(faults);
  }
}

/** Unlike `instanceof`, this works across copies of the package. */
export function isStepError(error: unknown): error is StepError {
  return (error as Error | undefined)?.name === 'StepError' && 'fieldErrors' in (error as Error);
}
