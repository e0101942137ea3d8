import { overrideStyles, windowOf } from '../dom.js';
import { LOCKED_BY_OTHERS } from './other-libraries/known-libraries.js';
import { openModals } from './stack.js';

const LOCK = 'data-rdu-scroll-lock';
const GUTTER = 'data-rdu-scroll-gutter';

/**
 * Stops the page from scrolling while any modal is open. It sets attributes for the stylesheet,
 * because saving and restoring inline styles goes wrong when another library does so too.
 */
export function lockScroll(page: Document): () => void {
  const { body, documentElement: root } = page;
  const view = windowOf(page);
  const overrides: (() => void)[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Swapping the scrollbar for a gutter lays the whole page out again, so the modal is painted
  // first. A plain jsdom has no frames, and nothing to scroll.
  const frame = view.requestAnimationFrame?.(() => (timer = setTimeout(lock)));

  function lock(): void {
    // The viewport takes its overflow from the body unless the root has one. Locking the other
    // element would make the body a scroller of its own, which unsticks sticky headers.
    const scroller = page.querySelector(`[${LOCK}]`) ?? chooseScroller();
    scroller.setAttribute(LOCK, '');
    if (!scroller.animate || getComputedStyle(scroller).getPropertyValue('--_locked')) return;
    // The stylesheet is in a shadow root, from where it does not reach the page.
    overrides.push(overrideStyles(scroller, { overflow: 'hidden' }));
    if (root.hasAttribute(GUTTER))
      overrides.push(overrideStyles(root, { scrollbarGutter: 'stable' }));
  }

  function chooseScroller(): HTMLElement {
    // A menu that is about to close may have hidden the scrollbar for now.
    const hasScrollbar = body.matches(LOCKED_BY_OTHERS)
      ? root.scrollHeight > root.clientHeight
      : view.innerWidth > root.clientWidth;
    const scroller = getComputedStyle(root).overflow === 'visible' ? body : root;
    root.toggleAttribute(GUTTER, hasScrollbar);
    return scroller;
  }

  return () => {
    view.cancelAnimationFrame?.(frame);
    clearTimeout(timer);
    overrides.forEach((undo) => undo());
    if (openModals(page).length) return;
    root.removeAttribute(GUTTER);
    root.removeAttribute(LOCK);
    body.removeAttribute(LOCK);
  };
}
