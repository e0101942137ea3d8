// What happens to the error of a failed action: `onConfirm`, `dialog.submit`, or a wizard's task.
import type { ReactNode } from 'react';
import { innermost, type Config } from './config.js';
import type { DialogLabels } from './labels.js';

/** The errors that carry a validator's message. They are written for the user, and are no failures. */
export const validationErrors = /* @__PURE__ */ new WeakSet<object>();

/** The fields that Next.js and schema libraries add to their errors. */
interface KnownError {
  digest?: unknown;
  issues?: { message?: string }[];
}

/** Whether `error` is how Next.js reports a `redirect()` in a Server Action. */
export function isRedirect(error: unknown): boolean {
  return String((error as KnownError | undefined)?.digest).startsWith('NEXT_REDIRECT');
}

/** The message of `error` that a user can read. It is empty if there is none. */
export function messageOf(error: unknown): string {
  const { digest, issues, message = error } = Object(error) as KnownError & { message?: unknown };
  // In production, React replaces the message of a server's error and adds a digest.
  const text = !digest && (issues?.[0]?.message ?? message);
  return typeof text === 'string' ? text : '';
}

/** An error, and what the user reads about it. */
export interface Problem {
  readonly error: unknown;
  /** It is `null` if `formatError` wants nothing shown. */
  readonly message?: ReactNode;
  /** The label that takes the place of a message. It is looked up late, because the language may change. */
  readonly label?: 'error' | 'networkError' | undefined;
}

/**
 * Only its message tells fetch's `TypeError` from a bug's. These are the messages of Chromium, Safari,
 * Firefox, Node and React Native. Sentry adds the host in brackets.
 */
const FETCH_FAILED =
  /^(Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.|fetch failed|Network request failed)( \(.*\))?$/;

/** Decides what the user reads about `error`. */
export function describeError(configs: readonly Config[], error: unknown): Problem {
  const formatError = !validationErrors.has(error as object) && innermost(configs, 'formatError');
  const formatted = formatError ? callSafely(formatError, error) : undefined;
  if (formatted !== undefined) return { error, message: formatted };
  const message = messageOf(error);
  if ((error as Error).name === 'TypeError' && FETCH_FAILED.test(message))
    return { error, label: 'networkError' };
  return message ? { error, message } : { error, label: 'error' };
}

/** What the user reads about `problem`, in the present language. */
export function getMessage(
  problem: Problem | undefined,
  labels: Pick<DialogLabels, 'error' | 'networkError'>,
): ReactNode {
  return problem?.label ? labels[problem.label] : problem?.message;
}

/** Tells the app about a failed action. */
export function reportActionError(configs: readonly Config[], error: unknown): void {
  if (validationErrors.has(error as object)) return;
  const onActionError = innermost(configs, 'onActionError');
  if (onActionError) callSafely(onActionError, error);
  else if (error instanceof TypeError || error instanceof ReferenceError) console.error(error);
}

/** Calls one of the app's callbacks. A bug in it is reported, and does not leave a dialog busy. */
export function callSafely<Argument, Result>(
  callback: (argument: Argument) => Result,
  argument: Argument,
): Result | undefined {
  try {
    return callback(argument);
  } catch (error) {
    Promise.reject(error);
    return undefined;
  }
}
