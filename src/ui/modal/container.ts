'use client';

import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { ignore, subscribeToNothing } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry } from '../../dialogs/entry.js';
import { combine, listen } from '../dom.js';
import { openModals, type ModalInstance } from './stack.js';

/** The instance of the nearest `Modal`. */
export const InstanceContext = /* @__PURE__ */ createContext<ModalInstance | undefined>(undefined);

type ContainerStore = Observable<HTMLElement | undefined>;

// A dialog's component is above its `Modal`, so it cannot get the container from a context.
const containerStores = /* @__PURE__ */ new WeakMap<Entry, ContainerStore>();

function containerStoreOf(entry: Entry): ContainerStore {
  const store = containerStores.get(entry) ?? createObservable<HTMLElement | undefined>(undefined);
  containerStores.set(entry, store);
  return store;
}

/** Puts the container in `element`, and gives it to the opened dialog unless that has one. */
export function attachContainer(
  element: HTMLElement,
  { container, entry }: ModalInstance,
): () => void {
  const store = entry && containerStoreOf(entry);
  container.className = 'rdu-container';
  if (container.parentElement !== element) element.append(container);
  if (!store?.get()) store?.set(container);
  return () => {
    if (store?.get() === container) store.set(undefined);
  };
}

/**
 * Returns an element inside the nearest `Modal` for selects, menus and popovers to portal into,
 * which lets the modal stay a native one. It works in the modal's children, and in an opened dialog
 * that renders the modal or opens over one. Elsewhere it returns `undefined`, which portals take as
 * the body.
 *
 * @example
 * <Select.Portal container={useModalContainer()}>…</Select.Portal>
 */
export function useModalContainer(): HTMLElement | undefined {
  const nearest = useContext(InstanceContext);
  const { entry } = useContext(EntryContext);
  const store = entry && containerStoreOf(entry);
  const ownContainer = useSyncExternalStore(
    store?.subscribe ?? subscribeToNothing,
    store?.get ?? ignore,
    ignore,
  );
  const below = useContainerBelow(entry);
  return nearest && nearest.entry === entry ? nearest.container : (ownContainer ?? below);
}

/** A dialog that is another library's modal belongs in the `Modal` below it. */
function useContainerBelow(entry: Entry | undefined): HTMLElement | undefined {
  const [{ find, subscribe }] = useState(() => {
    const stack = entry ? [...openModals(document)].reverse() : [];
    return {
      find: () => stack.find(({ element }) => element.open)?.container,
      subscribe: (onClose: () => void) =>
        combine(...stack.map(({ element }) => listen(element, ['close'], onClose))),
    };
  });
  return useSyncExternalStore(subscribe, find, ignore);
}
