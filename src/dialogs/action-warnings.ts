// Warnings about actions, for development builds. Every call into this file is behind a NODE_ENV check.
import { warn } from '../core/usage.js';

const LONG_ACTION_MS = 30_000;

const actionTimers = /* @__PURE__ */ new WeakMap<object, ReturnType<typeof setTimeout>>();

/** Warns if the user cannot leave a dialog for a long time. Call it whenever its state changes. */
export function warnOfLongAction(entry: {
  isOpen: boolean;
  dialog: { canDismiss: boolean };
}): void {
  clearTimeout(actionTimers.get(entry));
  if (entry.dialog.canDismiss || !entry.isOpen) return;
  const message =
    'an action has blocked its dialog for 30 seconds. Give its request a time limit, or pass ' +
    '{ interruptible: true }. If it awaits a queued call, drop { queue: true } from that.';
  actionTimers.set(
    entry,
    setTimeout(() => warn(message), LONG_ACTION_MS),
  );
}

/** Warns if `onConfirm` has returned a failure, which counts as a success. */
export function warnOfReturnedFailure(result: unknown): void {
  const { ok, error } = Object(result) as { ok?: unknown; error?: unknown };
  if (ok !== false && !error) return;
  warn(
    'onConfirm returned a failure, but the dialog closed as if it had succeeded. Only a throw ' +
      'fails an action, so check the result and throw it: if (!response.ok) throw new Error(…).',
  );
}

/** Warns if a write has returned a failed `Response`. Other results may be data that only looks like a failure. */
export function warnOfFailedResponse(result: unknown): void {
  const isResponse = Object.prototype.toString.call(result) === '[object Response]';
  if (!isResponse || (result as { ok: boolean }).ok) return;
  warn(
    'a write returned a Response that is not ok, which counts as a success. Only a throw fails ' +
      'an action, so check the result and throw: if (!response.ok) throw new Error(…).',
  );
}

/** Warns if `setProgress` was given a percentage, or no number. */
export function warnOfWrongProgress(fraction: unknown): void {
  // A sum of fractions may end a little above 1.
  const isWrong = typeof fraction !== 'number' || (Number.isFinite(fraction) && fraction >= 2);
  if (isWrong) warn(`setProgress() was given ${String(fraction)}. Pass a number from 0 to 1.`);
}
