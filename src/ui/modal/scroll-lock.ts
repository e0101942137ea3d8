import { openLayers } from './stack.js';

const LOCK = 'data-rdu-scroll-lock';
const GUTTER = 'data-rdu-scroll-gutter';

/**
 * Stops the page from scrolling while any modal is open. It sets attributes for the stylesheet,
 * because saving and restoring inline styles goes wrong when another library does so too.
 */
export function lockScroll(): () => void {
  const { body, documentElement: root } = document;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Swapping the scrollbar for a gutter lays the whole page out again, so the modal is painted
  // first. A plain jsdom has no frames, and nothing to scroll.
  const frame = window.requestAnimationFrame?.(() => (timer = setTimeout(lock)));

  function lock(): void {
    if (root.hasAttribute(LOCK) || body.hasAttribute(LOCK)) return;
    // A menu that is about to close may have hidden the scrollbar for now.
    const isLockedByOthers = body.matches('[data-scroll-locked],[style*="overflow: hidden"]');
    root.toggleAttribute(
      GUTTER,
      isLockedByOthers ? root.scrollHeight > root.clientHeight : innerWidth > root.clientWidth,
    );
    // The viewport takes its overflow from the body unless the root has one. Locking the other
    // element would make the body a scroller of its own, which unsticks sticky headers.
    (getComputedStyle(root).overflow === 'visible' ? body : root).setAttribute(LOCK, '');
  }

  return () => {
    window.cancelAnimationFrame?.(frame);
    clearTimeout(timer);
    if (openLayers().length) return;
    root.removeAttribute(GUTTER);
    root.removeAttribute(LOCK);
    body.removeAttribute(LOCK);
  };
}
