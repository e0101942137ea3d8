import { all, listen } from './listen.js';
import { hasPopup } from './popups.js';
import type { Layer } from './stack.js';

/** Reports a press and a release that are both on the backdrop. */
export function watchBackdrop(layer: Layer): () => void {
  const { element } = layer;
  let isPressed = false;

  // The backdrop's events have the dialog as their target, and so have its padding's.
  function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    if (target !== element) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }

  return all(
    listen(element, ['pointerdown'], (event) => {
      isPressed = isOnBackdrop(event) && !hasPopup(element);
    }),
    listen(element, ['click'], (event) => {
      if (isPressed && isOnBackdrop(event)) layer.dismiss('backdrop');
      isPressed = false;
    }),
  );
}
