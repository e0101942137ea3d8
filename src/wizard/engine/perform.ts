// Runs the app's own code for the state machine, and tells the machine how that ended.
import { watchSignal } from '../../core/abort.js';
import { isWebAddress, leavePage, listenToPage } from '../../core/platform.js';
import { isSameSnapshot, snapshotOf } from '../../core/snapshot.js';
import { usageError, warn } from '../../core/usage.js';
import { runAction, type ActionHost } from '../../dialogs/action.js';
import type { Config } from '../../dialogs/config.js';
import type { ProgressContext } from '../../dialogs/types.js';
import { runValidator, type FieldErrors } from '../../dialogs/validation.js';
import { judgeError } from '../machine/commit-errors.js';
import type { Effect, MachineEvent } from '../machine/events.js';
import type { Operation, StepOperation } from '../machine/operations.js';
import { jsonForm } from '../saved/json.js';
import { StepError } from '../step-error.js';
import type { CommitContext } from '../types.js';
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

/** What the actions of one operation have in common. */
function createActionHost(context: TaskContext): Omit<ActionHost, 'onSuccess'> {
  const { execution, host, readConfigs, dispatch } = context;
  return {
    signal: execution.signal,
    isWrite: false,
    runInside: host.runInside,
    readConfigs,
    isAbandoned: () => execution.isStopped,
    onProgress: (progress) => dispatch({ type: 'progressed', progress }),
    onError: (problem) => dispatchUnlessStopped(context, { type: 'failed', problem }),
  };
}

function dispatchUnlessStopped({ execution, dispatch }: TaskContext, event: MachineEvent): void {
  if (!execution.isStopped) dispatch(event);
}

/** Runs a step's `validate`. */
export function validateStep(context: TaskContext, step: StepOperation, draft: unknown): void {
  const createError = (problem: string | FieldErrors): Error => new StepError(step.id, problem);
  const onSuccess = (value: unknown): void =>
    dispatchUnlessStopped(context, { type: 'validated', value });
  runAction({ ...createActionHost(context), onSuccess }, (actionContext) =>
    runValidator(step.options.validate, draft, actionContext, createError),
  );
}

/** Runs a load, a commit, a redirect or a step's `submit`. */
export async function performOperation(
  context: TaskContext,
  { operation, value, idempotencyKey }: Extract<Effect, { type: 'perform' }>,
): Promise<void> {
  const { execution, storage, dispatch } = context;
  if (operation.kind === 'redirect') return redirect(context, operation);
  // The key must survive a reload that comes before the reply.
  const saving = operation.kind === 'commit' && storage?.saveNow();
  if (saving instanceof Promise) await saving;
  if (execution.isStopped) return;

  const isWrite = operation.kind !== 'load';
  let hasReadKey = false;
  const readKey = (): unknown => ((hasReadKey = true), idempotencyKey);
  const host: ActionHost = {
    ...createActionHost(context),
    isWrite,
    onSuccess(result) {
      if (isWrite) context.countRequest(-1);
      if (process.env.NODE_ENV !== 'production' && storage) warnOfLossyResult(operation, result);
      if (!execution.isStopped) dispatch({ type: 'succeeded', value: result });
      else if (operation.kind === 'commit')
        dispatch({ type: 'succeededLate', commit: operation, value: result });
    },
    onError(problem) {
      if (isWrite) context.countRequest(-1);
      if (execution.isStopped) return;
      const verdict =
        operation.kind === 'commit'
          ? judgeError(problem.error, operation.options, hasReadKey)
          : undefined;
      dispatchUnlessStopped(context, { type: 'failed', problem, verdict, hasReadKey });
    },
  };

  if (isWrite) context.countRequest(1);
  return runAction(host, (actionContext) => {
    if (operation.kind === 'step') return operation.options.submit?.(value, actionContext);
    if (operation.kind === 'commit')
      Object.defineProperty(actionContext, 'idempotencyKey', { enumerable: true, get: readKey });
    return operation.task(actionContext as CommitContext & ProgressContext);
  });
}

function warnOfLossyResult({ kind, id }: Operation, result: unknown): void {
  if (kind === 'commit' && !isSameSnapshot(snapshotOf(jsonForm(result)), snapshotOf(result)))
    warn(`the result of commit '${id}' will differ after a reload. Return plain JSON.`);
}

/** Saves the progress, and leaves the page. */
async function redirect(
  context: TaskContext,
  operation: Extract<Operation, { kind: 'redirect' }>,
): Promise<void> {
  const { execution, host, storage, dispatch } = context;
  const { to } = operation;
  if (!host.skipsRedirects && (await storage?.saveNow()) !== 'saved') {
    // The user could not come back to this place, so the wizard waits for Retry.
    return dispatchUnlessStopped(context, { type: 'failed', problem: { error: undefined } });
  }
  if (execution.isStopped) return;

  function onSuccess(result: unknown): void {
    if (execution.isStopped) return;
    if (result === true || host.skipsRedirects) dispatch({ type: 'succeeded', value: undefined });
    else waitForReturn(context);
  }
  return runAction({ ...createActionHost(context), onSuccess }, (actionContext) =>
    typeof to === 'function' ? to(actionContext) : host.skipsRedirects || leavePage(to),
  );
}

/** Waits for the page to come back from the browser's cache. */
function waitForReturn({ execution, host, dispatch }: TaskContext): void {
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
