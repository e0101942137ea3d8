import type { ActionContext } from './types.js';
import type { Validator } from './view-types.js';

/** Rejects with the validator's message as an `Error`, if it has one. */
export async function runValidator<T>(
  validate: Validator<T> | undefined,
  value: T,
  context: ActionContext,
): Promise<void> {
  const message = await validate?.(value, context);
  if (message) throw new Error(message);
}
