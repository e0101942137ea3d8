// What the error of a commit says about whether the server has acted on the request.
import { isDismissed } from '../../core/outcome.js';
import { callSafely, isRedirect } from '../../dialogs/action-errors.js';
import { isStepError } from '../step-error.js';
import type { CommitOptions } from '../types.js';

export type Verdict =
  /** The server has not acted. After an edit, the commit gets a new key. */
  | 'refused'
  /** The server may have acted. The commit keeps its key. */
  | 'uncertain'
  /** The error does not say. It counts as a refusal, so that another card can be tried, but the user is warned. */
  | 'unrecognised';

/** The fields that HTTP clients and Next.js put on their errors. */
interface RequestError {
  name?: string;
  status?: unknown;
  digest?: unknown;
  request?: unknown;
  response?: { status?: unknown };
  cause?: unknown;
}

/** A `SyntaxError` is what parsing gives for a truncated reply, or for a gateway's HTML. */
const NO_REPLY = ['TypeError', 'AbortError', 'TimeoutError', 'SyntaxError'];

/** Judges the error of a commit. `hasReadKey` says whether the commit has read its `idempotencyKey`. */
export function judgeError(error: unknown, options: CommitOptions, hasReadKey: boolean): Verdict {
  const { strict, isUncertain } = options;
  if (isDismissed(error) || isStepError(error)) return 'refused';
  if (strict || isRedirect(error)) return 'uncertain';
  // If the app's test throws, the safe answer is that the outcome is unknown.
  if (isUncertain)
    return (callSafely((it) => !!isUncertain(it), error) ?? true) ? 'uncertain' : 'refused';
  const errors = withCauses(error);
  if (errors.some(showsNoAnswer)) return 'uncertain';
  return errors.some(showsRefusal) || !hasReadKey ? 'refused' : 'unrecognised';
}

function withCauses(error: unknown): RequestError[] {
  const errors = new Set<RequestError>();
  for (
    let next = error as RequestError;
    next && !errors.has(next);
    next = next.cause as RequestError
  )
    errors.add(next);
  return [...errors];
}

function getStatuses({ status, response }: RequestError): number[] {
  return [Number(status), Number(response?.status)];
}

function showsNoAnswer(error: RequestError): boolean {
  const { name = '', digest, request, response } = error;
  if (NO_REPLY.includes(name) || !!digest || (!!request && !response)) return true;
  return getStatuses(error).some((status) => status === 408 || status >= 500);
}

/** A 409 may mean that the first request is still running, and a 499 that the client hung up. */
function showsRefusal(error: RequestError): boolean {
  const isRefusal = (status: number): boolean => status >= 400 && status <= 498 && status !== 409;
  return isStepError(error) || getStatuses(error).some(isRefusal);
}
