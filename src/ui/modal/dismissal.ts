// How the user asks to close a modal. Escape and a backdrop click are decided in this order:
//
// 1. An input method that is composing text keeps Escape.
// 2. An open popup, picker or filled search field gets the input. If it ignores the input, the
//    same input a second time goes on to the next rule.
// 3. A control keeps Escape if its handler calls preventDefault() or stopPropagation().
// 4. The top modal asks its owner to close it.
import type { FormEvent } from 'react';
import { combine, listen, windowOf } from '../dom.js';
import { wouldCloseRadix } from './other-libraries/known-libraries.js';
import { findNativePopups, findPopups, hasLibraryPopup } from './other-libraries/popups.js';
import { hideFromDocument } from './other-libraries/underlying-modal.js';
import { isTop, type OpenModal } from './stack.js';

/** Listens for every way of asking to close `modal`. Returns the function that stops. */
export function watchDismissal(modal: OpenModal): () => void {
  return combine(watchEscape(modal), watchCloseRequests(modal), watchBackdrop(modal));
}

/** Safari ends a composition before it sends the last key, which then only has this key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Applies the rules above to a key. Call it after the handlers inside the modal have run. */
export function handleEscape(modal: OpenModal, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  if (!isTop(modal) || modal.isEscapeForPopup) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) modal.dismiss('escape');
}

/** Turns the submission of a `<form method="dialog">` into a request to close. */
export function handleSubmit(modal: OpenModal, event: FormEvent): void {
  const method =
    (event.nativeEvent as SubmitEvent).submitter?.getAttribute('formmethod') ??
    (event.target as Element).getAttribute('method');
  if (method?.toLowerCase() !== 'dialog' || event.defaultPrevented) return;
  event.preventDefault();
  modal.dismiss('cancel');
}

/**
 * Sees Escape before any other handler, and keeps the browser from acting on it. The browser would
 * close all dialogs that opened without a gesture between them, and it ignores `preventDefault()`
 * on a second `cancel` event.
 */
function watchEscape(modal: OpenModal): () => void {
  const { element } = modal;
  const page = element.ownerDocument;
  const view = windowOf(page);
  const guard = createDismissGuard(modal);

  // In a browser without `closedby`, the attribute still tells watchCloseRequests that a key is down.
  function setPressed(isPressed: boolean): void {
    if (isPressed) element.setAttribute('closedby', 'none');
    // A dialog that is not modal gets close requests only if it opts in.
    else if (modal.hasLeftTopLayer) element.setAttribute('closedby', 'closerequest');
    else element.removeAttribute('closedby');
  }

  function onEscape(event: KeyboardEvent): void {
    setPressed(true);
    if (!isTop(modal)) return;
    const path = event.composedPath() as Element[];
    const target = path[0] as HTMLInputElement;
    const filledSearch = target.type === 'search' && target.value ? [target] : [];
    if (!event.repeat) modal.isEscapeForPopup = guard.belongsToPopup(event, filledSearch);
    // A key on the body or in a toast never reaches the dialog's React handler.
    if (!path.some((part) => part.localName === 'dialog')) handleEscape(modal, event);
    const isOnlyOurs = modal.hasUnderlyingModal && !hasLibraryPopup(modal);
    if (isOnlyOurs || wouldCloseRadix(modal, event)) hideFromDocument(event, page);
  }

  // If Escape opened this dialog, the default action of that key is still to come.
  setPressed(view.event?.type === 'keydown');

  return combine(
    listen(view, ['keydown'], (event) => {
      if (event.key === 'Escape') onEscape(event);
      else guard.reset();
    }),
    listen(view, ['keyup', 'pointerdown'], () => setPressed(false)),
    listen(view, ['pointerdown'], guard.reset),
  );
}

/** Handles close requests that are not keys: Android's Back, and buttons with a `command`. */
function watchCloseRequests(modal: OpenModal): () => void {
  const { element } = modal;
  return combine(
    listen(element, ['cancel'], (event) => {
      // A request that cannot be cancelled closes the element, and is reported from its close event.
      if (event.target !== element || (event.isTrusted && !event.cancelable)) return;
      event.preventDefault();
      if (element.getAttribute('closedby') !== 'none' && isTop(modal)) modal.dismiss('escape');
    }),
    listen(element, ['command' as 'click'], (event) => {
      const { command } = event as { command?: string };
      if (event.target !== element || (command !== 'request-close' && command !== 'close')) return;
      event.preventDefault();
      modal.dismiss('cancel');
    }),
  );
}

/** Reports a press and a release that are both on the backdrop, unless they close a popup. */
function watchBackdrop(modal: OpenModal): () => void {
  const { element } = modal;
  const view = windowOf(element);
  const guard = createDismissGuard(modal);
  let isPressed = false;

  // The dialog is the target of events on its backdrop, but also of events on its own padding.
  function isOnBackdrop(event: MouseEvent): boolean {
    if (event.composedPath()[0] !== element) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const { clientX, clientY } = event;
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }

  return combine(
    // On the window, because a popup may have closed by the time the press reaches the dialog.
    listen(view, ['pointerdown'], (event) => {
      const isOutside = isOnBackdrop(event);
      isPressed = isOutside && !guard.belongsToPopup(event);
      if (!isOutside) guard.reset();
    }),
    listen(view, ['keydown'], guard.reset),
    listen(element, ['click'], (event) => {
      if (isPressed && isOnBackdrop(event)) modal.dismiss('backdrop');
      isPressed = false;
    }),
  );
}

/** Decides whether one kind of input belongs to an open popup or to the modal. */
interface DismissGuard {
  /** Call this before any handler has seen `event`. `others` are treated as open popups. */
  belongsToPopup(event: Event, others?: Element[]): boolean;
  /** Call this after any other input, which may have opened the same popup again. */
  reset(): void;
}

function createDismissGuard(modal: OpenModal): DismissGuard {
  let last: { event: Event; open: Element[]; expanded: number } | undefined;
  return {
    belongsToPopup(event, others = []) {
      const { expanded, boxes } = findPopups(modal);
      const open = [...expanded, ...boxes, ...findNativePopups(modal.element), ...others];
      const before = last;
      last = { event, open, expanded: expanded.length };
      if (!before || open.some((popup) => !before.open.includes(popup))) return open.length > 0;
      // The same popups have already had one input. They get another only if they used that one:
      // it closed a submenu, or its default was prevented.
      const wasUsed = expanded.length < before.expanded || before.event.defaultPrevented;
      const haveNativeClosed = open.length < before.open.length && !boxes.length;
      return (wasUsed && expanded.length > 0) || (haveNativeClosed && open.length > 0);
    },
    reset() {
      last = undefined;
    },
  };
}
