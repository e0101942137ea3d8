import { all, listen } from './listen.js';
import { hasNativePopup, wouldCloseRadix } from './popups.js';
import { isTop, type Layer } from './stack.js';

/** Safari ends a composition before the key that ends it, which keeps only the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Dismisses the top modal for an Escape that nothing inside it has used. */
export function handleEscape(layer: Layer, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  if (!isTop(layer) || hasNativePopup(layer.element)) return;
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
  // Where the attribute is not supported, it still tells the cancel handler that a key is down.
  const setPressed = (isPressed: boolean): void =>
    isPressed ? element.setAttribute('closedby', 'none') : element.removeAttribute('closedby');
  // The Escape that opened this dialog has not had its default action yet.
  setPressed(window.event?.type === 'keydown');

  return all(
    listen(window, ['keydown'], (event) => {
      if (event.key !== 'Escape') return;
      setPressed(true);
      // React sees no key while the focus is on the body.
      if (event.target === document.body) handleEscape(layer, event);
      else if (isTop(layer) && wouldCloseRadix(element, event)) hideFromDocument(event);
    }),
    listen(window, ['keyup', 'pointerdown'], () => setPressed(false)),
    // What is left are close requests that are not keys, such as Android's Back.
    listen(element, ['cancel'], (event) => {
      // One that the browser will not let us cancel is reported when the element has closed.
      if (event.target !== element || (event.isTrusted && !event.cancelable)) return;
      event.preventDefault();
      if (!element.hasAttribute('closedby') && isTop(layer)) layer.dismiss('escape');
    }),
  );
}

/**
 * Radix captures Escape on the document, before it reaches our dialog, unless it was prevented.
 * Really preventing it would also hide it from the controls inside, so it only looks that way
 * until it has passed the document.
 */
function hideFromDocument(event: KeyboardEvent): void {
  Object.defineProperty(event, 'defaultPrevented', {
    configurable: true,
    get: () =>
      event.currentTarget === document || Reflect.get(Event.prototype, 'defaultPrevented', event),
  });
}
