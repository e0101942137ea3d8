import { isDismissed } from '../core/outcome.js';

/** A dialog or a wizard that the user wants to leave. */
export interface Dismissible {
  canDismiss(): boolean;
  /** Calls the app's `beforeDismiss`, or is `undefined` if there is nothing to ask. */
  getQuestion(): (() => boolean | PromiseLike<boolean>) | undefined;
  leave(reason: unknown): void;
}

/** Creates what Cancel and Escape call. It asks `beforeDismiss`, one question at a time. */
export function createDismiss({
  canDismiss,
  getQuestion,
  leave,
}: Dismissible): (reason?: unknown) => Promise<void> {
  let isAsking = false;
  return async (reason) => {
    if (isAsking || !canDismiss()) return;
    const ask = getQuestion();
    if (!ask) return leave(reason);
    isAsking = true;
    try {
      // A write may have begun while the question was open.
      if ((await ask()) && canDismiss()) leave(reason);
    } catch (error) {
      if (!isDismissed(error)) throw error;
    } finally {
      isAsking = false;
    }
  };
}
