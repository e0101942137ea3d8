import { isStepError, StepError } from '../step-error.js';
import type { FieldErrors, SchemaIssue, StepProblem } from '../types.js';
import type { StepOperation } from './run.js';

/** Resolves with the step's answer, or rejects with what is wrong. */
export async function toAnswer(step: StepOperation, value: unknown): Promise<unknown> {
  const { validate } = step.options;
  // Asked first, because some libraries' schemas are functions too.
  if (validate && '~standard' in validate) {
    const { issues, value: output } = await validate['~standard'].validate(value);
    if (issues) throw Object.assign(new Error(issues[0]?.message), { issues });
    return output;
  }
  const verdict = await validate?.(value, { signal: step.run.flow.signal });
  if (!verdict) return value;
  if (typeof verdict !== 'object' || verdict instanceof Error) throw new Error(verdict as string);
  // A map without a message says that every field is fine.
  if (Object.values(verdict).some(Boolean)) throw new StepError(step.id, verdict);
  return value;
}

/** The name of the field that an issue is about, which is empty if it is about the whole answer. */
export function fieldOf({ path = [] }: SchemaIssue): string {
  return path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.');
}

/** The first message for each field that `error` finds fault with. */
export function fieldErrorsOf(error: StepProblem | undefined): FieldErrors {
  if (isStepError(error)) return error.fieldErrors;
  const messages = new Map<string, string>();
  for (const issue of Array.isArray(error?.issues) ? error.issues : []) {
    const field = fieldOf(issue);
    if (field && !messages.has(field)) messages.set(field, issue.message);
  }
  return Object.fromEntries(messages);
}
