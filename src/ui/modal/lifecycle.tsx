'use client';

import { useInsertionEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { LONGEST_EXIT_MS } from '../../dialogs/entry.js';
import { activeElementOf, combine, contains, hasLayout, listen, windowOf } from '../dom.js';
import { returnLostFocus, watchOpenerRemoval } from '../frame/focus-return.js';
import { focusFirst, keepTitleInView, tabStopsIn } from '../frame/focus.js';
import { ignoreLeftoverInput } from '../frame/leftover-input.js';
import { attachContainer } from './container.js';
import { watchDismissal } from './dismissal.js';
import { updateStacking } from './other-libraries/stacking.js';
import { clearNonModalState } from './other-libraries/top-layer.js';
import { shieldFromUnderlyingModal } from './other-libraries/underlying-modal.js';
import { watchOverlays } from './other-libraries/watch-overlays.js';
import { lockScroll } from './scroll-lock.js';
import { isTop, openModals, type ModalInstance, type OpenModal } from './stack.js';
import { inheritTheme } from './theme.js';
import { useWhileOpen } from './use-while-open.js';
import { followVisualViewport } from './visual-viewport.js';

interface LifecycleProps extends Pick<OpenModal, 'dismiss'> {
  instance: ModalInstance;
  isOpen: boolean;
  onExited(): void;
}

/**
 * Opens and closes the `<dialog>` around it. It is the dialog's first child, so that its effects
 * open the dialog before React applies `autoFocus` to the content. The dialog's own ref is not set
 * at that time, so it finds the dialog through a hidden element.
 */
export function Lifecycle({ instance, isOpen, ...callbacks }: LifecycleProps): ReactElement {
  const marker = useRef<HTMLElement>(null);
  const latest = useRef(callbacks);
  useInsertionEffect(() => {
    latest.current = callbacks;
  });

  // Delays the removal of the opened dialog until the exit ends. A suspended modal plays no exit.
  useLayoutEffect(() => instance.entry?.delayRemoval(), [instance]);
  useLayoutEffect(() => attachContainer(dialogOf(marker), instance), [instance]);
  useLayoutEffect(() => {
    if (!marker.current || !hasLayout(marker.current.ownerDocument)) return;
    inheritTheme(dialogOf(marker), marker.current);
  }, []);

  useWhileOpen(
    isOpen,
    () => dialogOf(marker),
    (element) => openModal(element, instance, (reason) => latest.current.dismiss(reason)),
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

/** Opens the element, and starts everything that runs while it is open. Returns the function that closes it. */
function openModal(
  element: HTMLDialogElement,
  instance: ModalInstance,
  dismiss: OpenModal['dismiss'],
): () => void {
  const modal: OpenModal = {
    element,
    instance,
    dismiss,
    container: instance.container,
    openers: instance.origin.openers,
    previouslyFocused: activeElementOf(element.ownerDocument),
    focusedBeforeShow: null,
    hasUnderlyingModal: false,
    hasLeftTopLayer: false,
    overlays: [],
    toasts: [],
  };
  const stopWatching = combine(
    ignoreLeftoverInput(windowOf(element)),
    watchDismissal(modal),
    shieldFromUnderlyingModal(modal),
    watchOverlays(modal),
    followVisualViewport(element),
  );
  const unlockScroll = lockScroll(element);
  return combine(stopWatching, show(modal), unlockScroll);
}

/** Opens the element as a modal, and keeps it open until the returned function is called. */
function show(modal: OpenModal): () => void {
  const { element, openers, instance } = modal;
  const page = element.ownerDocument;
  const stack = openModals(page);
  element.dataset.state = 'open';
  element.inert = false;
  // A library may turn pointer events off on the body while one of its own popups is open.
  element.style.pointerEvents = 'auto';
  stack.push(modal);
  open(modal);
  // React applies autoFocus only once, so the focus is restored when StrictMode runs effects again.
  if (!focusFirst([instance.focused])) correctFirstFocus(element);

  // A browser may close a dialog whatever its cancel handler does, and so may any script. The
  // event is late, so one from an earlier close of our own finds the element open again.
  const stopListening = listen(element, ['close'], () => {
    if (element.open) return;
    for (const above of stack.slice(stack.indexOf(modal))) {
      above.element.close();
      open(above);
    }
    if (isTop(modal)) modal.dismiss('cancel');
  });

  return () => {
    const wasTop = isTop(modal);
    stopListening();
    stack.splice(stack.indexOf(modal), 1);
    const focused = activeElementOf(page);
    instance.focused = contains(element, focused) ? focused : null;
    clearNonModalState(modal);
    element.removeAttribute('data-reopened');
    updateStacking(page);
    element.dataset.state = 'leaving';
    if (element.close) element.close();
    else element.removeAttribute('open');
    // Otherwise React would put the focus back inside at the end of this commit.
    element.inert = true;
    if (!wasTop) return;
    // If two modals opened at once, the upper one has no opener in the lower one.
    focusFirst([...openers, modal.previouslyFocused]);
    // The same commit may yet remove the opener, or enable it.
    Promise.resolve().then(() => {
      returnLostFocus(page, instance.origin);
      if (hasLayout(page)) watchOpenerRemoval(page, instance.origin);
      // A toast from this modal now has to show above the modal below.
      stack.at(-1)?.checkOverlays?.();
    });
  };
}

function open(modal: OpenModal): void {
  const { element, hasLeftTopLayer } = modal;
  modal.focusedBeforeShow = activeElementOf(element.ownerDocument);
  // jsdom has the element, but none of its methods.
  if (element.showModal && !hasLeftTopLayer) element.showModal();
  else element.setAttribute('open', '');
}

/** A browser may give the first focus to the area that scrolls, or to a control far down in it. */
function correctFirstFocus(element: HTMLDialogElement): void {
  const content = element.querySelector<HTMLElement>('.rdu-content');
  const focused = activeElementOf(element.ownerDocument);
  if (!content || focused?.hasAttribute('autofocus')) return;
  if (focused === content || !contains(element, focused))
    focusFirst([...tabStopsIn(content), element]);
  keepTitleInView(content);
}

/**
 * Lets a closed dialog play its exit, then calls `onExited`. The page can be used meanwhile.
 * Returns the function that cancels the exit.
 */
function playExit(element: HTMLDialogElement, onExited: () => void): () => void {
  let isCancelled = false;
  const finish = (): void => {
    if (!isCancelled) onExited();
  };
  const timer = setTimeout(finish, LONGEST_EXIT_MS);

  // Closing took it out of the top layer. A popover is in that layer too, but blocks nothing.
  element.popover = 'manual';
  element.showPopover?.();

  // Only `subtree` includes the animations of ::backdrop. Those of the content are filtered out.
  const endings = (element.getAnimations?.({ subtree: true }) ?? [])
    .filter(({ effect }) => (effect as KeyframeEffect).target === element)
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map((animation) => animation.finished);
  if (endings.length) Promise.allSettled(endings).then(finish);
  else finish();

  return () => {
    isCancelled = true;
    clearTimeout(timer);
    element.popover = null;
  };
}
