'use client';

import { useInsertionEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { LONGEST_EXIT_MS } from '../../dialogs/entry.js';
import { all, focusedIn, hasLayout, holds, listen, windowOf } from '../dom.js';
import { attachContainer } from './container.js';
import { watchBackdrop, watchEscape } from './dismissal.js';
import { focusFirst, keepTitleInView, returnLostFocus, tabStopsIn } from './focus.js';
import { ignoreLeftoverInput } from './leftover-input.js';
import { arrange, leaveAside } from './other-libraries/top-layer.js';
import { findsHost, withstandHost } from './other-libraries/underlying-modal.js';
import { watchGuests } from './other-libraries/watch-overlays.js';
import { lockScroll } from './scroll-lock.js';
import { isTop, openLayers, type Layer, type Seat } from './stack.js';
import { adoptLook } from './theme.js';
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

/** Opens the element as a modal, and keeps it open until the returned function is called. */
export function show(layer: Layer): () => void {
  const { element, openers, seat } = layer;
  const page = element.ownerDocument;
  const layers = openLayers(page);
  element.dataset.state = 'open';
  element.inert = false;
  // A library may turn pointer events off on the body while one of its own layers is open.
  element.style.pointerEvents = 'auto';
  layers.push(layer);
  open(layer);
  // React applies autoFocus only once, so it has to be carried across StrictMode's rehearsal.
  if (!focusFirst([seat.focused])) correctFirstFocus(element);

  // A browser may close a dialog whatever its cancel handler does, and so may any script. The
  // event is late, so one from an earlier close of our own finds the element open again.
  const stopListening = listen(element, ['close'], () => {
    if (element.open) return;
    for (const above of layers.slice(layers.indexOf(layer))) {
      above.element.close();
      open(above);
    }
    if (isTop(layer)) layer.dismiss('cancel');
  });

  return () => {
    const wasTop = isTop(layer);
    stopListening();
    layers.splice(layers.indexOf(layer), 1);
    const focused = focusedIn(page);
    seat.focused = holds(element, focused) ? focused : null;
    leaveAside(layer);
    arrange(page);
    element.dataset.state = 'leaving';
    if (element.close) element.close();
    else element.removeAttribute('open');
    // Otherwise React would put the focus back inside at the end of this commit.
    element.inert = true;
    if (!wasTop) return;
    // Of two that opened at once, the upper knows of no opener in the lower.
    focusFirst([...openers, layer.previouslyFocused]);
    // The same commit may yet remove the opener, or enable it.
    Promise.resolve().then(() => returnLostFocus(page, openers));
  };
}

function open({ element, isAside }: Layer): void {
  // jsdom has the element, but none of its methods.
  if (element.showModal && !isAside) element.showModal();
  else element.setAttribute('open', '');
}

/** A browser may give the first focus to the area that scrolls, or to a control far down in it. */
function correctFirstFocus(element: HTMLDialogElement): void {
  const content = element.querySelector<HTMLElement>('.rdu-content');
  const focused = focusedIn(element.ownerDocument);
  if (!content || focused?.hasAttribute('autofocus')) return;
  if (focused === content || !holds(element, focused))
    focusFirst([...tabStopsIn(content), element]);
  keepTitleInView(content);
}

/**
 * Lets a closed dialog play its exit, then calls `onExited`. The page is live meanwhile. Returns
 * the function that calls the exit off.
 */
export function playExit(element: HTMLDialogElement, onExited: () => void): () => void {
  let isCalledOff = false;
  const finish = (): void => {
    if (!isCalledOff) onExited();
  };
  const timer = setTimeout(finish, LONGEST_EXIT_MS);

  // Closing took it out of the top layer. A popover is in that layer too, but blocks nothing.
  element.popover = 'manual';
  element.showPopover?.();

  // The subtree is asked for the sake of ::backdrop; a spinner inside is not waited for.
  const endings = (element.getAnimations?.({ subtree: true }) ?? [])
    .filter(({ effect }) => (effect as KeyframeEffect).target === element)
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map((animation) => animation.finished);
  if (endings.length) Promise.allSettled(endings).then(finish);
  else finish();

  return () => {
    isCalledOff = true;
    clearTimeout(timer);
    element.popover = null;
  };
}
