import { watchLimits } from '../core/limits.js';
import { remove } from '../core/list.js';
import { createObservable, type Observable } from '../core/observable.js';
import { createOutcomePromise } from '../core/outcome-promise.js';
import { dismissal, type DismissReason } from '../core/outcome.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import { adviseOnEarlyUnmount } from './advice.js';
import { createEntry, type Caller, type Entry, type Kind } from './entry.js';
import type { Call, CallOptions } from './types.js';

/** Makes a call. The hooks and `createDialogs` put their types on top of this. */
export type Opener = (
  kind: Kind,
  Component: unknown,
  props?: object,
  options?: CallOptions,
) => Call<unknown, object, unknown>;

/** The dialogs of one provider. */
export interface DialogStore {
  /** The entries on screen, bottom first: a new array whenever one of them changes. */
  readonly shown: Observable<Entry[]>;
  /** The provider's lifetime. */
  readonly lifetime: Lifetime;
  /** Returns an opener whose calls end with `owner`. Without one, calls wait for a provider. */
  opener(owner?: Lifetime): Opener;
  /** Ends the calls of a component that has gone. */
  release(owner: Lifetime): void;
  dismissAll(): void;
}

/** Creates an empty store. */
export function createStore(): DialogStore {
  const shown = createObservable<Entry[]>([]);
  const entries = new Set<Entry>();
  const keyed = new Map<string | undefined, Entry>();
  // The first is on screen; the others wait for it to be removed.
  const line: Entry[] = [];
  const lifetime = createLifetime(() => endAll('unmount'));
  let lastId = 0;

  function endAll(reason: DismissReason): void {
    // Newest first, so that no queued dialog gets its turn on the way out.
    [...entries].reverse().forEach((entry) => entry.end(dismissal(reason)));
  }

  function refresh(entry: Entry): void {
    if (shown.get().includes(entry)) shown.set([...shown.get()]);
  }

  function show(entry: Entry | undefined): void {
    if (entry) shown.set([...shown.get(), entry]);
  }

  function add(kind: Kind, Component: unknown, options: CallOptions, key?: string): Entry {
    const entry = createEntry(
      ++lastId,
      Component,
      kind,
      options.interruptible,
      () => refresh(entry),
      () => {
        const hadTurn = line[0] === entry;
        entries.delete(entry);
        // Engines shift in constant time, where a splice moves the whole line.
        if (hadTurn) line.shift();
        else remove(line, entry);
        if (keyed.get(key) === entry) keyed.delete(key);
        shown.set(shown.get().filter((other) => other !== entry));
        if (hadTurn) show(line[0]);
      },
    );
    entries.add(entry);
    if (key) keyed.set(key, entry);
    return entry;
  }

  /** Ends one caller's wait, and the dialog with it if nobody else is waiting. */
  function leave(entry: Entry, caller: Caller, reason: DismissReason): void {
    if (!entry.callers.has(caller) || (entry.isWriting && reason !== 'abort')) return;
    if (entry.callers.size > 1) caller.settle(dismissal(reason));
    else entry.end(dismissal(reason));
  }

  function opener(component?: Lifetime): Opener {
    return (kind, Component, props, options = {}) => {
      const stopWatching = watchLimits(options, (limit) => leave(entry, caller, limit));
      const [promise, settle] = createOutcomePromise(options.throwOnDismiss ? undefined : kind);
      const owner = options.keepOnUnmount ? undefined : component;
      const isGone = owner?.isGone || (component && lifetime.isGone);
      const refusal = isGone ? 'unmount' : options.signal?.aborted && 'abort';
      const key = refusal || options.key == null ? undefined : kind.name + options.key;
      const pending = keyed.get(key);
      const entry = pending?.dialog.isOpen ? pending : add(kind, Component, options, key);
      const caller: Caller = {
        owner,
        settle(outcome) {
          entry.callers.delete(caller);
          stopWatching();
          settle(outcome);
        },
      };
      if (process.env.NODE_ENV !== 'production') caller.openedAt = Date.now();

      entry.callers.add(caller);
      if (refusal) leave(entry, caller, refusal);
      else if (entry !== pending) {
        entry.props = props;
        if (options.queue) line.push(entry);
        if (!options.queue || line[0] === entry) show(entry);
      }

      return Object.assign(promise, {
        closed: entry.closed,
        update(changes: object) {
          if (!entry.callers.has(caller)) return;
          entry.props = { ...entry.props, ...changes };
          refresh(entry);
        },
        dismiss: () => leave(entry, caller, 'abort'),
      });
    };
  }

  function release(owner: Lifetime): void {
    for (const entry of entries) {
      for (const caller of entry.callers) {
        if (caller.owner !== owner) continue;
        if (process.env.NODE_ENV !== 'production' && lifetime.mounts && !entry.isWriting) {
          adviseOnEarlyUnmount(caller);
        }
        leave(entry, caller, 'unmount');
      }
    }
  }

  return { shown, lifetime, opener, release, dismissAll: () => endAll('abort') };
}
