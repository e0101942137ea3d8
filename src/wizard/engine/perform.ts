// Runs the app's own code for the state machine, and tells the machine how that ended.
import { watchSignal } from '../../core/abort.js';
import { isDismissed } from '../../core/outcome.js';
import { isWebAddress, leavePage, listenToPage } from '../../core/platform.js';
import { usageError, warn } from '../../core/usage.js';
import { describeError, isRedirect, reportActionError } from '../../dialogs/action-errors.js';
import type { Config } from '../../dialogs/config.js';
import { runValidator, type FieldErrors } from '../../dialogs/validation.js';
import { judgeError } from '../machine/commit-errors.js';
import type { Effect, MachineEvent } from '../machine/events.js';
import type { Operation, StepOperation } from '../machine/operations.js';
import { isSameSnapshot, snapshotOf } from '../machine/snapshot.js';
import { jsonForm } from '../saved/json.js';
import { StepError } from '../step-error.js';
import type { EngineHost } from './engine.js';
import type { Execution } from './interpreter.js';
import type { Persistence } from './persistence.js';

/** How long the wizard stays locked while it waits for the page to be left. */
const REDIRECT_LOCK_MS = 10_000;

/** What running an operation needs from the engine. */
export interface TaskContext {
  readonly execution: Execution;
  readonly host: EngineHost;
  readonly storage: Persistence | undefined;
  readConfigs(): readonly Config[];
  dispatch(event: MachineEvent): void;
  /** Counts the app's writes that are under way. */
  countRequest(change: 1 | -1): void;
}

/** Runs a step's `validate`. */
export async function validateStep(
  context: TaskContext,
  step: StepOperation,
  draft: unknown,
): Promise<void> {
  const { execution, host, dispatch } = context;
  const createError = (problem: string | FieldErrors): Error => new StepError(step.id, problem);
  try {
    const value = await host.runInside(() =>
      runValidator(step.options.validate, draft, { signal: execution.signal }, createError),
    );
    if (!execution.isStopped) dispatch({ type: 'validated', value });
  } catch (error) {
    dispatchFailure(context, step, error);
  }
}

/** Runs a load, a commit, a redirect or a step's `submit`. */
export async function performOperation(
  context: TaskContext,
  { operation, value, idempotencyKey }: Extract<Effect, { type: 'perform' }>,
): Promise<void> {
  const { execution, host, storage, dispatch } = context;
  const { signal } = execution;
  if (operation.kind === 'redirect') return redirect(context, operation);
  // The key must survive a reload that comes before the reply.
  const saving = operation.kind === 'commit' && storage?.saveNow();
  if (saving instanceof Promise) await saving;
  if (execution.isStopped) return;

  let result: unknown;
  let hasReadKey = false;
  const isWrite = operation.kind !== 'load';
  try {
    if (isWrite) context.countRequest(1);
    result = await host.runInside(() => {
      if (operation.kind === 'step') return operation.options.submit?.(value, { signal });
      return operation.kind === 'load'
        ? operation.task({ signal })
        : operation.task({
            signal,
            get idempotencyKey() {
              hasReadKey = true;
              return idempotencyKey as string;
            },
          });
    });
  } catch (error) {
    if (isWrite) context.countRequest(-1);
    return dispatchFailure(context, operation, error, hasReadKey);
  }
  if (isWrite) context.countRequest(-1);
  if (
    process.env.NODE_ENV !== 'production' &&
    storage &&
    operation.kind === 'commit' &&
    !isSameSnapshot(snapshotOf(jsonForm(result)), snapshotOf(result))
  ) {
    warn(`the result of commit '${operation.id}' will differ after a reload. Return plain JSON.`);
  }
  if (!execution.isStopped) dispatch({ type: 'succeeded', value: result });
  else if (operation.kind === 'commit')
    dispatch({ type: 'succeededLate', commit: operation, value: result });
}

function dispatchFailure(
  { execution, readConfigs, dispatch }: TaskContext,
  operation: Operation,
  thrown: unknown,
  hasReadKey = false,
): void {
  if (execution.isStopped) return;
  const error = thrown || new Error();
  const isFailure = !isDismissed(error) && !isRedirect(error);
  const message = isFailure ? describeError(readConfigs(), error) : undefined;
  const verdict =
    operation.kind === 'commit' ? judgeError(error, operation.options, hasReadKey) : undefined;
  if (isFailure) reportActionError(readConfigs(), error);
  if (!execution.isStopped) dispatch({ type: 'failed', error, message, verdict, hasReadKey });
}

/** Saves the progress, leaves the page, and waits for the page to come back from the browser's cache. */
async function redirect(
  context: TaskContext,
  operation: Extract<Operation, { kind: 'redirect' }>,
): Promise<void> {
  const { execution, host, storage, dispatch } = context;
  const { to } = operation;
  if (!host.skipsRedirects && (await storage?.saveNow()) !== 'saved') {
    // The user could not come back to this place, so the wizard waits for Retry.
    return void (execution.isStopped || dispatch({ type: 'failed', error: undefined }));
  }
  if (execution.isStopped) return;

  let isDone = !!host.skipsRedirects;
  try {
    if (typeof to === 'function')
      isDone = (await host.runInside(() => to({ signal: execution.signal }))) === true || isDone;
    else if (!isDone) leavePage(to);
  } catch (error) {
    return dispatchFailure(context, operation, error);
  }
  if (execution.isStopped) return;
  if (isDone) return dispatch({ type: 'succeeded', value: undefined });

  const timer = setTimeout(() => dispatch({ type: 'redirectStalled' }), REDIRECT_LOCK_MS);
  const stopListening = listenToPage(['pageshow'], ({ persisted }) => {
    if (!persisted) return;
    stopWaiting();
    host.onEvent({ type: 'resume' });
    dispatch({ type: 'succeeded', value: undefined });
  });
  const stopWatching = watchSignal(execution.signal, stopWaiting);
  function stopWaiting(): void {
    clearTimeout(timer);
    stopListening();
    stopWatching();
  }
}

/** The mistake in a `flow.redirect`, if there is one. These checks also run in production. */
export function findRedirectMistake(to: unknown, isSaved: boolean): Error | undefined {
  if (!isSaved)
    return usageError(
      'flow.redirect() leaves the page, so it needs persist. Pass { key, version }.',
    );
  if (typeof to === 'function' || isWebAddress(to)) return undefined;
  return usageError(
    'flow.redirect() was not given an http or https URL. Pass one, or a function that leaves.',
  );
}
