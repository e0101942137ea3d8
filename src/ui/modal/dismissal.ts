import { all, listen, windowOf } from '../dom.js';
import { wouldCloseRadix } from './other-libraries/known-libraries.js';
import { createReferee, hasLibraryPopup } from './other-libraries/popups.js';
import { hideFromDocument } from './other-libraries/underlying-modal.js';
import { isTop, type Layer } from './stack.js';

/** Safari ends a composition before the key that ends it, which keeps only the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Dismisses the top modal for an Escape that nothing inside it has used. */
export function handleEscape(layer: Layer, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  if (!isTop(layer) || layer.isEscapeTaken) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) layer.dismiss('escape');
}

/**
 * Takes the Escape key away from the browser, which closes all the dialogs that opened without a
 * gesture between them, and ignores `preventDefault` on a second `cancel` event.
 */
export function watchEscape(layer: Layer): () => void {
  const { element } = layer;
  const page = element.ownerDocument;
  const view = windowOf(page);
  const referee = createReferee(layer);

  // Where the attribute is not supported, it still tells the cancel handler that a key is down.
  function setPressed(isPressed: boolean): void {
    if (isPressed) element.setAttribute('closedby', 'none');
    // Only a modal dialog hears of close requests without asking.
    else if (layer.isAside) element.setAttribute('closedby', 'closerequest');
    else element.removeAttribute('closedby');
  }

  function onEscape(event: KeyboardEvent): void {
    setPressed(true);
    if (!isTop(layer)) return;
    const path = event.composedPath() as Element[];
    const target = path[0] as HTMLInputElement;
    const filledSearch = target.type === 'search' && target.value ? [target] : [];
    if (!event.repeat) layer.isEscapeTaken = referee.isTaken(event, filledSearch);
    // React does not tell the dialog of a key on the body, or in a toast.
    if (!path.some((part) => part.localName === 'dialog')) handleEscape(layer, event);
    const isOnlyOurs = layer.hasHost && !hasLibraryPopup(layer);
    if (isOnlyOurs || wouldCloseRadix(layer, event)) hideFromDocument(event, page);
  }

  // The Escape that opened this dialog has not had its default action yet.
  setPressed(view.event?.type === 'keydown');

  return all(
    listen(view, ['keydown'], (event) => {
      if (event.key === 'Escape') onEscape(event);
      else referee.reset();
    }),
    listen(view, ['keyup', 'pointerdown'], () => setPressed(false)),
    listen(view, ['pointerdown'], referee.reset),
    // What is left are close requests that are not keys, such as Android's Back.
    listen(element, ['cancel'], (event) => {
      // One that the browser will not let us cancel is reported when the element has closed.
      if (event.target !== element || (event.isTrusted && !event.cancelable)) return;
      event.preventDefault();
      if (element.getAttribute('closedby') !== 'none' && isTop(layer)) layer.dismiss('escape');
    }),
    listen(element, ['command' as 'click'], (event) => {
      const { command } = event as { command?: string };
      if (event.target !== element || (command !== 'request-close' && command !== 'close')) return;
      event.preventDefault();
      layer.dismiss('cancel');
    }),
  );
}

/** Reports a press and a release that are both on the backdrop, unless they close a popup. */
export function watchBackdrop(layer: Layer): () => void {
  const { element } = layer;
  const view = windowOf(element);
  const referee = createReferee(layer);
  let isPressed = false;

  // The backdrop's events have the dialog as their target, and so have its padding's.
  function isOnBackdrop(event: MouseEvent): boolean {
    if (event.composedPath()[0] !== element) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const { clientX, clientY } = event;
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }

  return all(
    // On the window, because a popup may have closed by the time the press reaches the dialog.
    listen(view, ['pointerdown'], (event) => {
      const isOutside = isOnBackdrop(event);
      isPressed = isOutside && !referee.isTaken(event);
      if (!isOutside) referee.reset();
    }),
    listen(view, ['keydown'], referee.reset),
    listen(element, ['click'], (event) => {
      if (isPressed && isOnBackdrop(event)) layer.dismiss('backdrop');
      isPressed = false;
    }),
  );
}
