'use client';

import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { ignore, subscribeToNothing } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry } from '../../dialogs/entry.js';
import { listen } from './listen.js';
import { openLayers, type Layer } from './stack.js';

/** The nearest `Modal`'s. */
export const ContainerContext = /* @__PURE__ */ createContext<Partial<Layer>>({});

/** A dialog's component is above its `Modal`, so the container reaches it through the entry. */
function containerOf(entry: Entry): Observable<HTMLElement | undefined> {
  return (entry.container ??= createObservable<HTMLElement | undefined>(undefined));
}

/** Puts `container` in `element`, and offers it to the dialog if no other modal has. */
export function attachContainer({ element, container, entry }: Layer): () => void {
  const offer = entry && containerOf(entry);
  container.className = 'rdu-container';
  element.append(container);
  if (!offer?.get()) offer?.set(container);
  return () => {
    if (offer?.get() === container) offer.set(undefined);
  };
}

/**
 * Returns an element inside the nearest `Modal` for selects, menus and popovers to portal into:
 * everything outside an open modal is inert. It works in the modal's children, and in an opened
 * dialog that renders the modal or opens over one. Elsewhere it returns `undefined`, which portals
 * take as the body.
 *
 * @example
 * <Select.Portal container={useModalContainer()}>…</Select.Portal>
 */
export function useModalContainer(): HTMLElement | undefined {
  const nearest = useContext(ContainerContext);
  const { entry } = useContext(EntryContext);
  const offer = entry && containerOf(entry);
  const offered = useSyncExternalStore(
    offer?.subscribe ?? subscribeToNothing,
    offer?.get ?? ignore,
    ignore,
  );
  const below = useContainerBelow(entry);
  return nearest.container && nearest.entry === entry ? nearest.container : (offered ?? below);
}

/** A dialog that is another library's modal would be inert anywhere but in the `Modal` below it. */
function useContainerBelow(entry: Entry | undefined): HTMLElement | undefined {
  const [layers] = useState(() => (entry ? [...openLayers()].reverse() : []));
  const find = (): HTMLElement | undefined => layers.find(({ element }) => element.open)?.container;
  return useSyncExternalStore(subscribeToClosing, find, ignore);
}

function subscribeToClosing(onClose: () => void): () => void {
  return listen(document, ['close'], onClose);
}
