'use client';

import { createContext, useContext, useSyncExternalStore } from 'react';
import { ignore, subscribeToNothing } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry } from '../../dialogs/entry.js';

/** A `Modal`'s container, and the dialog that the modal is in. */
export interface Portal {
  container: HTMLElement;
  entry: Entry | undefined;
}

/** The nearest `Modal`'s. */
export const ContainerContext = /* @__PURE__ */ createContext<Partial<Portal>>({});

/** A dialog's component is above its `Modal`, so the container reaches it through the entry. */
function containerOf(entry: Entry): Observable<HTMLElement | undefined> {
  return (entry.container ??= createObservable<HTMLElement | undefined>(undefined));
}

/** Puts `container` in `element`, and offers it to the dialog if no other modal has. */
export function attachContainer(element: Element, { container, entry }: Portal): () => void {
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
 * dialog that renders the modal. Elsewhere it returns `undefined`, which portals take as the body.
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
  return nearest.container && nearest.entry === entry ? nearest.container : offered;
}
