import { createOutcomePromise } from '../core/outcome-promise.js';
import { dismissal, type DismissReason } from '../core/outcome.js';
import { watchLimits } from '../core/wait-options.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import { interrupt, type Caller, type Entry } from './entry.js';
import type { DialogStore, Request } from './store.js';
import type { Call } from './types.js';
import { noteOpening, warnOfEarlyUnmount, warnOfMissingProvider } from './warnings.js';

/** Makes calls. The hooks and `createDialogs` put their types on top of this. */
export interface Opener {
  readonly store: DialogStore;
  /** The calling component's. If nothing holds it, the calls end only with the provider. */
  readonly lifetime: Lifetime;
  open(request: Request): Call<unknown, object, unknown>;
}

/** Where a hook was called: in which dialog, if any. */
interface Place {
  entry?: Entry;
}

/** Creates an opener for a component at `place`. Without one, its calls wait for a provider. */
export function createOpener(store: DialogStore, place?: Place): Opener {
  // The calls that end with the component.
  const owned = new Set<(reason: DismissReason) => void>();
  const lifetime = createLifetime(() => {
    if (process.env.NODE_ENV !== 'production' && store.lifetime.mounts) warnOfEarlyUnmount(owned);
    owned.forEach((cancel) => cancel('unmount'));
  });

  function open(request: Request): Call<unknown, object, unknown> {
    const { options } = request;
    const stopWatching = watchLimits(options, cancel);
    const { promise, settle } = createOutcomePromise(
      options.throwOnDismiss ? undefined : request.kind,
    );
    const isUnmounted =
      (lifetime.isUnmounted && !options.keepOnUnmount) || (place && store.lifetime.isUnmounted);
    const refusal = isUnmounted ? 'unmount' : options.signal?.aborted && 'abort';
    // A call that is over before it begins neither joins a dialog nor waits in a line.
    const entry = store.entryFor(refusal ? { ...request, options: {} } : request, place?.entry);
    const caller: Caller = {
      detach() {
        entry.callers.delete(caller);
        owned.delete(cancel);
        stopWatching();
      },
      settle,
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
    if (!options.keepOnUnmount) owned.add(cancel);
    if (refusal) leave(refusal);
    if (process.env.NODE_ENV !== 'production') {
      noteOpening(cancel, entry);
      if (!place) warnOfMissingProvider(store.lifetime, entry.closed);
    }

    return Object.assign(promise, {
      closed: entry.closed,
      dismiss: () => cancel('abort'),
      update(changes: object) {
        if (isWaiting()) entry.update(changes);
      },
      resolve(value: unknown) {
        if (isWaiting()) entry.dialog.resolve(value);
      },
    });
  }

  return { store, lifetime, open };
}
