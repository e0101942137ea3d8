import { createOutcomePromise } from '../core/outcome-promise.js';
import { dismissal, type DismissReason } from '../core/outcome.js';
import { watchLimits } from '../core/wait-options.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import { checkComponent, warnOfMisplacedOptions } from './checks.js';
import { interrupt, type Caller, type Entry, type Kind } from './entry.js';
import {
  endCalls,
  type DialogRequest,
  type DialogStore,
  type OwnedCalls,
  type Page,
} from './store.js';
import type { Call, CallOptions, OpenDialog } from './types.js';
import {
  markAnswerRead,
  recordAddress,
  recordCall,
  trackAnswerReading,
  warnOfClosedDialogs,
  warnOfDroppedCall,
  warnOfMissingProvider,
  warnOfUnreadAnswer,
} from './warnings.js';

/** Makes calls. The hooks and `createDialogs` put their types on top of this. */
export interface Opener {
  readonly store: DialogStore;
  /** The calling component's lifetime. `createDialogs` never mounts it. */
  readonly lifetime: Lifetime;
  /** The page on which the calling component unmounted or was hidden. */
  lastPage?: Page | undefined;
  open(request: DialogRequest): Call<unknown, object, unknown>;
}

/** The component that called a hook, and the dialog that this component is in. */
interface CallingComponent {
  entry?: Entry;
}

/** Creates an opener. Without a `component`, its calls wait for a provider and have no owner. */
export function createOpener(store: DialogStore, component?: CallingComponent): Opener {
  // Without a `pageKey`, calls end with the component.
  const componentCalls: OwnedCalls = new Set();
  const lifetime = createLifetime(() => {
    if (process.env.NODE_ENV !== 'production') warnOfClosedDialogs(opener, componentCalls);
    endCalls(componentCalls);
  });

  function open(request: DialogRequest): Call<unknown, object, unknown> {
    const { options } = request;
    const stopWatching = watchLimits(options, cancel);
    const { promise, settle } = createOutcomePromise(
      options.throwOnDismiss ? undefined : request.kind,
    );
    const page = component && store.currentPage();
    const ownerCalls = page?.calls ?? componentCalls;
    const hasOwnerGone = page ? (opener.lastPage ?? page) !== page : lifetime.isUnmounted;
    const isTooLate =
      (hasOwnerGone && !options.keepOnUnmount) || (component && store.lifetime.isUnmounted);
    const refusal = isTooLate ? 'unmount' : options.signal?.aborted && 'abort';
    // A call that is over before it begins neither joins a dialog nor waits in a queue.
    const entry = store.entryFor(refusal ? { ...request, options: {} } : request, component?.entry);
    const caller: Caller = {
      detach() {
        entry.callers.delete(caller);
        ownerCalls.delete(cancel);
        stopWatching();
      },
      settle(outcome) {
        if (process.env.NODE_ENV !== 'production') warnOfUnreadAnswer(promise, outcome);
        settle(outcome);
      },
    };
    const isWaiting = (): boolean => entry.callers.has(caller);

    /** Ends this caller's wait, and the dialog with it if nobody else is waiting. */
    function leave(reason: DismissReason): void {
      if (!isWaiting()) return;
      if (entry.callers.size === 1) return entry.end(dismissal(reason));
      caller.detach();
      settle(dismissal(reason));
    }

    function cancel(reason: DismissReason): void {
      if (isWaiting()) interrupt(entry, () => leave(reason), reason !== 'abort');
    }

    entry.callers.add(caller);
    if (!options.keepOnUnmount) ownerCalls.add(cancel);
    if (refusal) leave(refusal);
    if (process.env.NODE_ENV !== 'production') {
      if (!refusal) recordCall(opener, cancel, entry);
      if (isTooLate && !page) warnOfDroppedCall(opener);
      if (!refusal) warnOfMissingProvider(store, entry.closed, !!component);
      trackAnswerReading(promise, request);
    }

    return Object.assign(promise, {
      closed: entry.closed,
      dismiss: () => cancel('abort'),
      update(changes: object) {
        if (isWaiting()) entry.update(changes);
      },
      resolve(value: unknown) {
        if (process.env.NODE_ENV !== 'production') markAnswerRead(promise);
        if (isWaiting()) entry.dialog.resolve(value);
      },
    });
  }

  const opener: Opener = { store, lifetime, open };
  if (process.env.NODE_ENV !== 'production') recordAddress(opener);
  return opener;
}

/** The name of every option in {@link CallOptions}. */
const CALL_OPTIONS: readonly string[] = [
  'signal',
  'timeout',
  'queue',
  'key',
  'interruptible',
  'keepOnUnmount',
  'throwOnDismiss',
] satisfies (keyof CallOptions)[];

/** Leaves the call's own options out. React would take `key` for its own. */
export function withoutCallOptions(options: object): object {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !CALL_OPTIONS.includes(name)),
  );
}

/** Custom dialogs: `undefined` means a dismissal, so an answer without a value becomes `true`. */
export const CUSTOM: Kind = {
  name: 'dialog',
  dismissedAs: undefined,
  toAnswer: (value) => (value === undefined ? true : value),
};

/** Builds the function that `useDialog` returns. */
export function bindOpen({ open }: Opener): OpenDialog {
  return ((Component: DialogRequest['Component'], props?: object, options?: CallOptions) => {
    if (process.env.NODE_ENV !== 'production') {
      checkComponent(Component, 'open()');
      if (!options) warnOfMisplacedOptions('open()', Component, props, CALL_OPTIONS);
    }
    return open({ kind: CUSTOM, Component, props, options: options ?? {} });
  }) as OpenDialog;
}
