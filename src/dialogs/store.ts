import { createObservable, type Observable } from '../core/observable.js';
import { createQueue } from '../core/queue.js';
import { createLifetime, type Lifetime } from '../hooks/lifetime.js';
import type { Config } from './config.js';
import { createEntry, dismissEntry, type Entry, type EntrySetup } from './entry.js';
import type { CallOptions } from './types.js';

/** The key under which `createDialogs()` hands its store to the provider. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol();

/** One value of the provider's `pageKey`, and the calls that end when that value changes. */
export interface Page {
  readonly key: unknown;
  readonly calls: OwnedCalls;
}

/** The function that cancels each call of a page or a component. */
export type OwnedCalls = Set<(reason: 'unmount') => void>;

/** Dismisses the calls of a page that was left, or of a component that has unmounted. */
export function endCalls(calls: OwnedCalls): void {
  // Newest first, so that no queued dialog is shown just before it is dismissed.
  [...calls].reverse().forEach((cancel) => cancel('unmount'));
}

/** What a call asks to be shown. */
export interface DialogRequest extends Pick<EntrySetup, 'kind' | 'Component'> {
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
  /** The stores of the providers that are nested directly in this one. */
  readonly children: Set<DialogStore>;
  /** Links this store to the provider around it. Returns the function that unlinks it. */
  nestIn(parent: DialogStore | null): () => void;
  /** The page that new calls belong to, if this provider or one around it has a `pageKey`. */
  currentPage(): Page | undefined;
  /** Starts a new page if `key` has changed. The old page's calls wait for `endLeftPages`. */
  setPageKey(key: unknown): void;
  endLeftPages(): void;
  /** Returns the open entry with the request's key, or a new one. `parent` is the caller's. */
  entryFor(request: DialogRequest, parent: Entry | undefined): Entry;
  /** Dismisses every dialog, also those of nested providers. */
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
  let outerStore: DialogStore | null = null;
  let page: Page | undefined;
  const leftPages: Page[] = [];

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

  function entryFor({ kind, Component, props, options }: DialogRequest, parent?: Entry): Entry {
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
      readConfigs: () => store.configs ?? [],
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

  const store: DialogStore = {
    entries,
    shown,
    screenVersion,
    listVersion,
    lifetime: createLifetime(() => endAll('unmount')),
    entryFor,
    children: new Set(),
    nestIn(parent) {
      outerStore = parent === store ? null : parent;
      outerStore?.children.add(store);
      return () => void parent?.children.delete(store);
    },
    currentPage: () => page ?? outerStore?.currentPage(),
    setPageKey(key) {
      if (Object.is(key, page?.key)) return;
      if (page) leftPages.push(page);
      page = key === undefined ? undefined : { key, calls: new Set() };
    },
    endLeftPages: () => leftPages.splice(0).forEach(({ calls }) => endCalls(calls)),
    dismissAll() {
      store.children.forEach((child) => child.dismissAll());
      endAll('abort');
    },
  };
  return store;
}

function increment(version: Observable<number>): void {
  version.set(version.get() + 1);
}
