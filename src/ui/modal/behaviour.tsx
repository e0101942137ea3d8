'use client';

import { useInsertionEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { watchBackdrop } from './backdrop.js';
import { attachContainer } from './container.js';
import { focusedIn, hasLayout, windowOf } from './dom.js';
import { watchEscape } from './escape.js';
import { playExit } from './exit.js';
import { watchGuests } from './guests/watch.js';
import { findsHost, withstandHost } from './hosts.js';
import { ignoreLeftoverInput } from './leftover-input.js';
import { all } from './listen.js';
import { adoptLook } from './look.js';
import { lockScroll } from './scroll-lock.js';
import { show } from './show.js';
import type { Layer, Seat } from './stack.js';
import { useWhileOpen } from './use-while-open.js';

interface BehaviourProps extends Pick<Layer, 'dismiss'> {
  seat: Seat;
  isOpen: boolean;
  onExited(): void;
}

/**
 * The dialog's first child, so that its effects have opened the dialog by the time React applies
 * `autoFocus` to the content. The dialog's own ref is not set by then; the marker's is.
 */
export function Behaviour({ seat, isOpen, ...callbacks }: BehaviourProps): ReactElement {
  const marker = useRef<HTMLElement>(null);
  const latest = useRef(callbacks);
  useInsertionEffect(() => {
    latest.current = callbacks;
  });

  // It holds the opened dialog until it has left, but not while suspended, when it cannot leave.
  useLayoutEffect(() => seat.entry?.hold(), [seat]);
  useLayoutEffect(() => attachContainer(dialogOf(marker), seat), [seat]);
  useLayoutEffect(() => {
    if (!marker.current || !hasLayout(marker.current.ownerDocument)) return;
    adoptLook(dialogOf(marker), marker.current);
  }, []);

  useWhileOpen(
    isOpen,
    () => dialogOf(marker),
    (element) => openLayer(element, seat, (reason) => latest.current.dismiss(reason)),
  );

  useLayoutEffect(() => {
    if (!isOpen) return playExit(dialogOf(marker), () => latest.current.onExited());
  }, [isOpen]);

  return <span ref={marker} hidden />;
}

type Marker = { readonly current: HTMLElement | null };

function dialogOf(marker: Marker): HTMLDialogElement {
  return marker.current?.parentElement as HTMLDialogElement;
}

/** Opens the element with all its workarounds. Returns the function that closes it. */
function openLayer(element: HTMLDialogElement, seat: Seat, dismiss: Layer['dismiss']): () => void {
  const layer: Layer = {
    element,
    seat,
    dismiss,
    container: seat.container,
    openers: seat.openers,
    previouslyFocused: focusedIn(element.ownerDocument),
    hasHost: findsHost(element),
    isAside: false,
    guests: [],
    toasts: [],
  };
  return all(
    ignoreLeftoverInput(windowOf(element)),
    watchEscape(layer),
    watchBackdrop(layer),
    withstandHost(layer),
    watchGuests(layer),
    show(layer),
    lockScroll(element.ownerDocument),
  );
}
