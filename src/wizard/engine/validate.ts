import { usageError } from '../../core/usage.js';
import { runValidator } from '../../dialogs/run-validator.js';
import type { ActionContext } from '../../dialogs/types.js';
import type { StepOptions } from '../types.js';

/** Throws if `validate` is given but is neither kind of validator. */
export function checkValidate({ validate }: StepOptions): void {
  if (validate && typeof validate !== 'function' && !validate['~standard']) {
    throw usageError('validate is wrong. Pass a function or a Standard Schema.');
  }
}

/** Resolves with the step's answer, or rejects with what is wrong. */
export async function toAnswer(
  value: unknown,
  { validate }: StepOptions,
  context: ActionContext,
): Promise<unknown> {
  // Asked first, because some libraries' schemas are functions too.
  if (validate && '~standard' in validate) {
    const { issues, value: output } = await validate['~standard'].validate(value);
    if (issues) throw Object.assign(new Error(issues[0]?.message), { issues });
    return output;
  }
  await runValidator(validate, value, context);
  return value;
}
