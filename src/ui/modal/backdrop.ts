import { windowOf } from './dom.js';
import { all, listen } from './listen.js';
import { createReferee } from './popups.js';
import type { Layer } from './stack.js';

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
