import type { Observable } from '../core/observable.js';
import { dismissal, errorOf, isDismissed, rejection, type Outcome } from '../core/outcome.js';
import type { Lifetime } from '../hooks/lifetime.js';
import type { ActionContext, Dialog } from './types.js';

/** How long a dialog may stay on screen after its answer. */
export const LONGEST_EXIT_MS = 1000;

/** What sets confirm, prompt, alert and custom dialogs apart for their callers. */
export interface Kind {
  /** What a dismissal resolves with. */
  value: unknown;
  /** Turns what the dialog resolved with into the answer. */
  toAnswer(value: unknown): unknown;
  /** Keeps keys apart, so that no caller joins a dialog with another type of answer. */
  name: string;
}

/** One call that waits on an entry. Calls that share a `key` share the entry. */
export interface Caller {
  /** The component that the call ends with. */
  owner: Lifetime | undefined;
  settle(outcome: Outcome<unknown>): void;
  /** Development only: when the call was made. */
  openedAt?: number;
}

/** One dialog, which goes from open to leaving to removed. */
export interface Entry {
  readonly id: number;
  readonly Component: unknown;
  readonly callers: Set<Caller>;
  readonly closed: Promise<void>;
  props: object | undefined;
  /** The component's handle: a new object whenever its state changes. */
  dialog: Dialog<unknown>;
  /** Whether something is being written, which neither a timeout nor an unmount may cut short. */
  isWriting: boolean;
  /** The element that the dialog's `Modal` offers to portals. */
  container?: Observable<HTMLElement | undefined>;
  setWriting(isWriting: boolean): void;
  /** `submit`, for an action that only reads until it calls `setWriting`. */
  run(action: (context: ActionContext) => unknown): void;
  /** Settles every caller and starts the exit. */
  end(outcome: Outcome<unknown>): void;
  /** Delays removal until the returned function is called, which is safe to do twice. */
  hold(): () => void;
}

/** Creates an open entry. It reports to the store through `onChange` and `onRemove`. */
export function createEntry(
  id: number,
  Component: unknown,
  kind: Kind,
  interruptible: boolean | undefined,
  onChange: () => void,
  onRemove: () => void,
): Entry {
  const controller = new AbortController();
  const { signal } = controller;
  const holds = new Set<unknown>();
  let exitTimer: ReturnType<typeof setTimeout> | undefined;
  let markClosed: (() => void) | undefined;

  // Nothing changes once the dialog is leaving, not even `isBusy`: its content must hold still.
  function change(state: Partial<Dialog<unknown>>): void {
    if (!entry.dialog.isOpen) return;
    entry.dialog = { ...entry.dialog, ...state };
    onChange();
  }

  function remove(): void {
    if (!markClosed) return;
    clearTimeout(exitTimer);
    onRemove();
    markClosed();
    entry.props = markClosed = undefined;
  }

  function end(outcome: Outcome<unknown>): void {
    if (!entry.dialog.isOpen) return;
    // React is told first, so that the page is live again by the line after the caller's `await`.
    change({ isOpen: false });
    entry.callers.forEach((caller) => caller.settle(outcome));
    if (holds.size) exitTimer = setTimeout(remove, LONGEST_EXIT_MS);
    else remove();
    if (outcome.status !== 'resolved') controller.abort(errorOf(outcome));
  }

  function resolve(value?: unknown): void {
    end({ status: 'resolved', value: kind.toAnswer(value) });
  }

  function setWriting(isWriting: boolean): void {
    entry.isWriting = isWriting;
    change({ canDismiss: !isWriting || !!interruptible });
  }

  async function run(action: (context: ActionContext) => unknown): Promise<void> {
    if (entry.dialog.isBusy || !entry.dialog.isOpen) return;
    change({ isBusy: true, error: undefined });
    try {
      resolve(await action({ signal }));
    } catch (error) {
      setWriting(false);
      // Saying no to a dialog that the action opened is nothing to report.
      change({ isBusy: false, error: isDismissed(error) ? undefined : error || new Error() });
    }
  }

  const entry: Entry = {
    id,
    Component,
    callers: new Set(),
    closed: new Promise((resolveClosed) => (markClosed = resolveClosed)),
    props: undefined,
    dialog: {
      resolve,
      reject: (error) => end(rejection(error)),
      dismiss(reason) {
        if (entry.dialog.canDismiss) end(dismissal(reason));
      },
      submit(action) {
        run((context) => {
          setWriting(true);
          return action(context);
        });
      },
      isOpen: true,
      isBusy: false,
      canDismiss: true,
      error: undefined,
      signal,
    },
    isWriting: false,
    setWriting,
    run,
    end,
    hold() {
      const release = (): void => {
        holds.delete(release);
        if (!holds.size && !entry.dialog.isOpen) remove();
      };
      holds.add(release);
      return release;
    },
  };
  return entry;
}
