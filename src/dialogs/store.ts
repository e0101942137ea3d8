import { createQueue } from '../core/queue.js';
import { createObservable, type Observable } from '../core/observable.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import type { Config } from './config.js';
import { createEntry, dismissEntry, type Entry, type EntrySetup } from './entry.js';
import type { CallOptions } from './types.js';

/** What a call asks to be shown. */
export interface Request extends Pick<EntrySetup, 'kind' | 'Component'> {
  props: object | undefined;
  options: CallOptions;
}

/** The dialogs of one provider. */
export interface DialogStore {
  /** Every entry, in the order of the calls. */
  readonly entries: ReadonlySet<Entry>;
  /** The entries on screen, bottom first. */
  readonly shown: ReadonlySet<Entry>;
  /** Goes up when something on screen changes. A counter, unlike a list, needs no copying. */
  readonly screenVersion: Observable<number>;
  /** Goes up when an entry is added, is shown or ends. */
  readonly listVersion: Observable<number>;
  /** The provider's lifetime. */
  readonly lifetime: Lifetime;
  /** The props of the provider and of those above it, once it has mounted. */
  configs?: readonly Config[];
  /** Returns the open entry with the request's key, or a new one. `parent` is the caller's. */
  entryFor(request: Request, parent: Entry | undefined): Entry;
  dismissAll(): void;
}

/** Creates an empty store. */
export function createStore(): DialogStore {
  const entries = new Set<Entry>();
  const shown = new Set<Entry>();
  const keyed = new Map<string | undefined, Entry>();
  const screenVersion = createObservable(0);
  const listVersion = createObservable(0);
  // The first entry in a queue is on screen. The others wait for it to be removed.
  const mainQueue = createQueue<Entry>();
  let runningAction: Entry | undefined;
  let lastId = 0;

  function endAll(reason: 'abort' | 'unmount'): void {
    // Newest first, so that no queued dialog is shown just before it is dismissed.
    [...entries].reverse().forEach((entry) => dismissEntry(entry, reason));
  }

  function show(entry: Entry | undefined): void {
    if (!entry || shown.has(entry)) return;
    shown.add(entry);
    increment(screenVersion);
    increment(listVersion);
  }

  function entryFor({ kind, Component, props, options }: Request, parent?: Entry): Entry {
    // A queued dialog may be waiting for this call, which therefore must not wait for that dialog.
    const inside = runningAction ?? parent;
    const queue = inside?.isOpen ? inside.setup.queue : mainQueue;
    const key = options.key == null ? undefined : kind.name + options.key;
    const pending = keyed.get(key);
    if (pending?.isOpen) {
      if (queue !== mainQueue) show(pending);
      return pending;
    }

    const setup: EntrySetup = {
      id: ++lastId,
      kind,
      Component,
      key: options.key,
      interruptible: options.interruptible,
      queue: options.queue ? createQueue() : queue,
      runInside(action) {
        const outer = runningAction;
        runningAction = entry;
        try {
          return action();
        } finally {
          runningAction = outer;
        }
      },
      onChange() {
        if (shown.has(entry)) increment(screenVersion);
      },
      onEnd: () => increment(listVersion),
      onRemove() {
        entries.delete(entry);
        if (keyed.get(key) === entry) keyed.delete(key);
        if (shown.delete(entry)) increment(screenVersion);
        leaveQueue?.();
        show(queue.first());
      },
    };
    const entry = createEntry(setup, props);
    const leaveQueue = options.queue ? queue.add(entry) : undefined;
    entries.add(entry);
    if (key) keyed.set(key, entry);
    show(leaveQueue ? queue.first() : entry);
    increment(listVersion);
    return entry;
  }

  return {
    entries,
    shown,
    screenVersion,
    listVersion,
    lifetime: createLifetime(() => endAll('unmount')),
    entryFor,
    dismissAll: () => endAll('abort'),
  };
}

function increment(version: Observable<number>): void {
  version.set(version.get() + 1);
}
