'use client';

import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { ignore, subscribeToNothing } from '../../core/ignore.js';
import { createObservable, type Observable } from '../../core/observable.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry } from '../../dialogs/entry.js';
import { all, listen } from '../dom.js';
import { openLayers, type Seat } from './stack.js';

/** The nearest `Modal`'s. */
export const SeatContext = /* @__PURE__ */ createContext<Seat | undefined>(undefined);

type Offer = Observable<HTMLElement | undefined>;

// A dialog's component is above its `Modal`, so the container reaches it by way of the entry.
const offers = /* @__PURE__ */ new WeakMap<Entry, Offer>();

function offerOf(entry: Entry): Offer {
  const offer = offers.get(entry) ?? createObservable<HTMLElement | undefined>(undefined);
  offers.set(entry, offer);
  return offer;
}

/** Puts the container in `element`, and offers it to the dialog if no other modal has. */
export function attachContainer(element: HTMLElement, { container, entry }: Seat): () => void {
  const offer = entry && offerOf(entry);
  container.className = 'rdu-container';
  if (container.parentElement !== element) element.append(container);
  if (!offer?.get()) offer?.set(container);
  return () => {
    if (offer?.get() === container) offer.set(undefined);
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
  const nearest = useContext(SeatContext);
  const { entry } = useContext(EntryContext);
  const offer = entry && offerOf(entry);
  const offered = useSyncExternalStore(
    offer?.subscribe ?? subscribeToNothing,
    offer?.get ?? ignore,
    ignore,
  );
  const below = useContainerBelow(entry);
  return nearest && nearest.entry === entry ? nearest.container : (offered ?? below);
}

/** A dialog that is another library's modal belongs in the `Modal` below it. */
function useContainerBelow(entry: Entry | undefined): HTMLElement | undefined {
  const [{ find, subscribe }] = useState(() => {
    const layers = entry ? [...openLayers(document)].reverse() : [];
    return {
      find: () => layers.find(({ element }) => element.open)?.container,
      subscribe: (onClose: () => void) =>
        all(...layers.map(({ element }) => listen(element, ['close'], onClose))),
    };
  });
  return useSyncExternalStore(subscribe, find, ignore);
}
