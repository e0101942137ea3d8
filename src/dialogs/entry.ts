import type { ComponentType, ReactNode } from 'react';
import { addSignal, createLazySignal } from '../core/lazy-signal.js';
import { dismissal, follow, isDismissed, rejection, type Outcome } from '../core/outcome.js';
import type { Queue } from '../core/queue.js';
import { getMessage, isRedirect, type Problem } from './action-errors.js';
import { warnOfLongAction } from './action-warnings.js';
import { runAction, type ActionHost } from './action.js';
import type { Config } from './config.js';
import { DIALOG_LABELS, resolveLabels } from './labels.js';
import type { ActionContext, Dialog, DialogProps, ProgressContext } from './types.js';

/** How long a dialog may stay on screen after its answer. */
export const LONGEST_EXIT_MS = 1000;

/** How the answers of confirm, prompt, alert, choice and custom dialogs differ. */
export interface Kind {
  /** Keeps keys apart, so that no caller joins a dialog with another type of answer. */
  name: string;
  /** What a dismissal resolves with. */
  dismissedAs: unknown;
  /** Turns what the dialog resolved with into the answer. */
  toAnswer(value: unknown): unknown;
}

/** One call that waits on an entry. Calls that share a `key` share the entry. */
export interface Caller {
  /** Stops watching the call's signal, timeout and owner. */
  detach(): void;
  settle(outcome: Outcome<unknown>): void;
}

/** A wizard in a dialog, which may delay the dialog's dismissal. */
export interface Runner {
  /** The app asks to close the dialog. The runner calls `dismiss` now or later. */
  interrupt(dismiss: () => void, mustWait: boolean): void;
  /** The dialog has ended. */
  end(outcome: Outcome<unknown>): void;
}

/** What the store tells a new entry. */
export interface EntrySetup {
  readonly id: number;
  readonly kind: Kind;
  readonly Component: ComponentType<DialogProps<unknown>>;
  readonly key: string | undefined;
  readonly interruptible: boolean | undefined;
  /** Where the queued calls that are made from inside this dialog wait. */
  readonly queue: Queue<Entry>;
  /** Runs `action`, and counts the calls that it makes at once as made from inside. */
  runInside<T>(action: () => T): T;
  readConfigs(): readonly Config[];
  onChange(): void;
  onEnd(): void;
  onRemove(): void;
}

type Write = (context: ProgressContext, value: unknown) => unknown;

/** One dialog, which goes from open to leaving to removed. */
export interface Entry {
  readonly setup: EntrySetup;
  readonly callers: Set<Caller>;
  readonly closed: Promise<void>;
  props: object | undefined;
  /** The component's handle: a new object whenever its state changes. */
  dialog: Dialog<unknown>;
  /** `false` once it is answered. A dialog that is removed at once is not rendered with `false`. */
  isOpen: boolean;
  /** Whether something is being written, which neither a timeout nor an unmount may cut short. */
  isWriting: boolean;
  runner: Runner | undefined;
  /** Takes the place of `dialog.dismiss` while the dialog's frame has a `beforeDismiss`. */
  askToDismiss?: ((reason: unknown) => void) | undefined;
  setWriting(isWriting: boolean): void;
  /**
   * Runs `validate`, during which the user can leave, and then `write` with the validated value. The
   * answer is the result of `write`, or else that value.
   */
  run(write: Write | undefined, validate?: (context: ActionContext) => Promise<unknown>): void;
  /** Shows the last failure in the provider's present words. */
  refreshMessage(): void;
  /** Merges `changes` into the props. */
  update(changes: object): void;
  /** Settles every caller and starts the exit. */
  end(outcome: Outcome<unknown>): void;
  /** Delays removal until the returned function is called, which is safe to do twice. */
  delayRemoval(): () => void;
}

type DialogState = Pick<
  Dialog,
  'isOpen' | 'isBusy' | 'canDismiss' | 'progress' | 'error' | 'errorMessage'
>;

const NO_ERROR = { error: undefined, errorMessage: undefined };

/** Creates an open entry. */
export function createEntry(setup: EntrySetup, props: object | undefined): Entry {
  const signal = createLazySignal();
  let state: DialogState = { isOpen: true, isBusy: false, canDismiss: true, ...NO_ERROR };
  let problem: Problem | undefined;
  let removalDelays = 0;
  let exitTimer: ReturnType<typeof setTimeout> | undefined;
  let markClosed: (() => void) | undefined;

  // Nothing changes once the dialog is leaving, not even `isBusy`: its content must not change during the exit.
  function change(changes: Partial<DialogState>): void {
    if (!entry.isOpen) return;
    state = { ...state, ...changes };
    entry.dialog = createHandle();
    if (process.env.NODE_ENV !== 'production') warnOfLongAction(entry);
    setup.onChange();
  }

  function createHandle(): Dialog<unknown> {
    return addSignal({ resolve, reject, dismiss, submit, ...state }, signal.read);
  }

  function remove(): void {
    if (!markClosed) return;
    if (exitTimer) clearTimeout(exitTimer);
    setup.onRemove();
    markClosed();
    entry.props = entry.runner = markClosed = undefined;
  }

  function end(answer: Outcome<unknown>): void {
    if (!entry.isOpen) return;
    const { runner } = entry;
    const callers = [...entry.callers];
    // React is told first, so that the page is live again by the line after the caller's `await`.
    if (removalDelays) change({ isOpen: false });
    entry.isOpen = false;
    setup.onEnd();
    if (process.env.NODE_ENV !== 'production') warnOfLongAction(entry);
    callers.forEach((caller) => caller.detach());
    if (removalDelays) exitTimer = setTimeout(remove, LONGEST_EXIT_MS);
    else remove();

    follow(answer, (outcome) => {
      if (outcome.status === 'resolved') outcome.value = setup.kind.toAnswer(outcome.value);
      callers.forEach((caller) => caller.settle(outcome));
      runner?.end(outcome);
      signal.end(outcome);
    });
  }

  function resolve(value?: unknown): void {
    end({ status: 'resolved', value });
  }

  function reject(error: unknown): void {
    end(rejection(error));
  }

  function dismiss(reason?: unknown): void {
    if (entry.askToDismiss) entry.askToDismiss(reason);
    else if (entry.dialog.canDismiss) end(dismissal(reason));
  }

  function submit(action: (context: ProgressContext) => unknown): void {
    run((context) => action(context));
  }

  function setWriting(isWriting: boolean): void {
    entry.isWriting = isWriting;
    change({ canDismiss: !isWriting || !!setup.interruptible });
  }

  function run(write: Write | undefined, validate?: Parameters<Entry['run']>[1]): void {
    if (entry.dialog.isBusy || !entry.isOpen) return;
    problem = undefined;
    change({ isBusy: true, ...NO_ERROR });
    const host: ActionHost = {
      ...setup,
      signal: signal.read(),
      isWrite: !!write,
      isAbandoned: () => !entry.isOpen,
      onProgress: (progress) => change({ progress }),
      onSuccess: resolve,
      onError: fail,
    };
    function startWrite(context: ProgressContext, value?: unknown): unknown {
      // The user may have left during the validation.
      if (!write || !entry.isOpen) return undefined;
      setWriting(true);
      return setup.runInside(() => write(context, value));
    }
    // Without a validation there is no further `await`, so an action that ends at once never shows as busy.
    if (!validate) return void runAction(host, startWrite);
    runAction(host, async (context) => {
      const value = await validate(context);
      const result = await startWrite(context, value);
      return result === undefined ? value : result;
    });
  }

  function fail(failure: Problem): void {
    const { error } = failure;
    // The action may have succeeded or led to a sign-in, so the caller gets the same rejection.
    if (isRedirect(error)) return reject(error);
    setWriting(false);
    // A dismissal of a dialog that the action opened is not a failure.
    problem = isDismissed(error) ? undefined : failure;
    change({
      isBusy: false,
      progress: undefined,
      error: problem?.error,
      errorMessage: readMessage(),
    });
  }

  function readMessage(): ReactNode {
    return getMessage(problem, resolveLabels(setup.readConfigs(), DIALOG_LABELS));
  }

  const entry: Entry = {
    setup,
    callers: new Set(),
    closed: new Promise((resolveClosed) => (markClosed = resolveClosed)),
    props,
    dialog: createHandle(),
    isOpen: true,
    isWriting: false,
    runner: undefined,
    setWriting,
    run,
    refreshMessage() {
      if (problem?.label && readMessage() !== state.errorMessage)
        change({ errorMessage: readMessage() });
    },
    update(changes) {
      if (!entry.isOpen) return;
      entry.props = { ...entry.props, ...changes };
      setup.onChange();
    },
    end,
    delayRemoval() {
      let isDelaying = true;
      removalDelays++;
      return () => {
        if (isDelaying) removalDelays--;
        isDelaying = false;
        if (!removalDelays && !entry.isOpen) remove();
      };
    },
  };
  return entry;
}

/** Calls `dismiss` for the app, unless `waitsForWrite` is set and a write is running. */
export function interrupt(entry: Entry, dismiss: () => void, waitsForWrite = false): void {
  const mustWait = waitsForWrite && entry.isWriting;
  if (entry.runner) entry.runner.interrupt(dismiss, mustWait);
  else if (!mustWait) dismiss();
}

/** Dismisses a dialog for all its callers, even while an action runs. */
export function dismissEntry(entry: Entry, reason: 'abort' | 'unmount'): void {
  interrupt(entry, () => entry.end(dismissal(reason)));
}
