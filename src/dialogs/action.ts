// Runs the app's code for a dialog or a wizard: `onConfirm`, any `submit`, a load or a commit.
import { isDismissed } from '../core/outcome.js';
import { describeError, isRedirect, reportActionError, type Problem } from './action-errors.js';
import { warnOfFailedResponse, warnOfWrongProgress } from './action-warnings.js';
import type { Config } from './config.js';
import type { ProgressContext } from './types.js';

/** However often the progress is set, it is shown about once in a frame. */
const PROGRESS_MS = 16;

/** What an action needs from the dialog or the wizard that runs it. */
export interface ActionHost {
  readonly signal: AbortSignal;
  /** Whether the action changes something on a server, which a load and a validation do not. */
  readonly isWrite: boolean;
  /** Runs the app's code, and counts the dialogs that it opens as opened from inside. */
  runInside<T>(action: () => T): T;
  readConfigs(): readonly Config[];
  /** Whether nobody waits for the action any more. Its failure is then neither shown nor reported. */
  isAbandoned(): boolean;
  onProgress(fraction: number): void;
  onSuccess(value: unknown): void;
  /** A dismissal and a redirect are no failures, so their `problem` has nothing to read. */
  onError(problem: Problem): void;
}

/** Runs `action`, and tells `host` how it has ended. */
export async function runAction(
  host: ActionHost,
  action: (context: ProgressContext) => unknown,
): Promise<void> {
  let isRunning = true;
  let progress = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function setProgress(fraction: number): void {
    if (process.env.NODE_ENV !== 'production') warnOfWrongProgress(fraction);
    // An upload whose size is unknown gives NaN or Infinity.
    if (!isRunning || host.isAbandoned() || !Number.isFinite(fraction)) return;
    progress = Math.min(Math.max(fraction, 0), 1);
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!host.isAbandoned()) host.onProgress(progress);
    }, PROGRESS_MS);
  }

  function stopProgress(): void {
    isRunning = false;
    clearTimeout(timer);
  }

  // Not enumerable, so that an app's test can go on comparing the context with `{ signal }`.
  const context = Object.defineProperty({ signal: host.signal }, 'setProgress', {
    value: setProgress,
  });
  let value: unknown;
  try {
    value = await host.runInside(() => action(context as ProgressContext));
  } catch (thrown) {
    stopProgress();
    const error = thrown || new Error();
    if (isDismissed(error) || isRedirect(error) || host.isAbandoned())
      return host.onError({ error });
    const configs = host.readConfigs();
    host.onError(describeError(configs, error));
    return reportActionError(configs, error);
  }
  stopProgress();
  if (process.env.NODE_ENV !== 'production' && host.isWrite) warnOfFailedResponse(value);
  host.onSuccess(value);
}
