// Runs a validator: a function, or a schema from any Standard Schema library.
import { validationErrors } from './action-errors.js';
import type { ActionContext, Verdict } from './types.js';

/** The message for each field that is wrong, by the field's name, such as `address.city`. */
export type FieldErrors = Readonly<Record<string, string | undefined>>;

/** One thing that a schema found wrong. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of Standard Schema (Zod, Valibot, ArkType) that validation needs. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** Returns a message, a message for each wrong field, or nothing if the value is fine. */
export type FormValidator<T> = (
  value: T,
  context: ActionContext,
) => Verdict | FieldErrors | PromiseLike<Verdict | FieldErrors>;

/** Creates the error for a message or for messages by field. */
type CreateError = (problem: string | FieldErrors) => Error;

/** An error whose message is the problem, or the messages of all its fields. */
export function createFieldsError(problem: string | FieldErrors): Error {
  if (typeof problem === 'string') return new Error(problem);
  const faults = Object.entries(problem).filter(([, message]) => message);
  const error = new Error(faults.map(([, message]) => message).join(' '));
  return Object.assign(error, { fieldErrors: Object.fromEntries(faults) });
}

/** Resolves with `value`, or with a schema's output. Rejects with what is wrong. */
export async function runValidator<T>(
  validate: FormValidator<T> | StandardSchema | undefined,
  value: T,
  context: ActionContext,
  createError: CreateError = createFieldsError,
): Promise<unknown> {
  function refuse(error: Error): never {
    validationErrors.add(error);
    throw error;
  }

  // Asked first, because some libraries' schemas are functions too.
  if (validate && '~standard' in validate) {
    const { issues, value: output } = await validate['~standard'].validate(value);
    return issues ? refuse(Object.assign(new Error(issues[0]?.message), { issues })) : output;
  }
  const verdict = await validate?.(value, context);
  if (!verdict) return value;
  if (typeof verdict !== 'object' || verdict instanceof Error) refuse(new Error(verdict as string));
  // A map without a message says that every field is fine.
  return Object.values(verdict).some(Boolean) ? refuse(createError(verdict)) : value;
}

/** The name of the field that an issue is about, which is empty if it is about the whole value. */
export function fieldOf({ path = [] }: SchemaIssue): string {
  return path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.');
}

/** The first message for each field in an error that has `fieldErrors` or a schema's `issues`. */
export function fieldErrorsOf(error: unknown): FieldErrors {
  const { fieldErrors, issues } = Object(error) as { fieldErrors?: object; issues?: SchemaIssue[] };
  const messages = new Map<string, string>();
  // Zod's flattened errors, and many servers, give a list of messages for each field.
  for (const [field, problem] of Object.entries(fieldErrors ?? {})) {
    const message: unknown = Array.isArray(problem) ? problem[0] : problem;
    if (message && typeof message === 'string') messages.set(field, message);
  }
  for (const issue of Array.isArray(issues) ? issues : []) {
    const field = fieldOf(issue);
    if (field && !messages.has(field)) messages.set(field, issue.message);
  }
  return Object.fromEntries(messages);
}
