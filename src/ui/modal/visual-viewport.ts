import { ignore } from '../../core/ignore.js';
import { listen, windowOf } from '../dom.js';
import { revealFocus } from '../frame/focus.js';

/**
 * Keeps `element` inside the part of the window that an on-screen keyboard leaves free. Mobile
 * browsers shrink only the visual viewport for a keyboard, and fixed boxes do not follow that.
 * Returns the function that stops.
 */
export function followVisualViewport(element: HTMLElement): () => void {
  const view = windowOf(element);
  const viewport = view.visualViewport;
  if (!viewport) return ignore;

  function update(): void {
    const { scale, offsetTop, height } = viewport as VisualViewport;
    const hidden = element.ownerDocument.documentElement.clientHeight - height;
    // Pinching shrinks the visual viewport too, and the dialog must not shrink with it.
    const hasKeyboard = scale < 1.01 && hidden > 1;
    element.style.setProperty('--_top', hasKeyboard ? `${offsetTop}px` : '');
    element.style.setProperty('--_bottom', hasKeyboard ? `${hidden - offsetTop}px` : '');
    if (hasKeyboard) revealFocus(element);
  }

  // The keyboard may be open already.
  if (viewport.height < view.innerHeight - 1) update();
  return listen(viewport, ['resize', 'scroll'], update);
}
