// What has to stay in sight while the focus moves in a box that scrolls.
import { ancestryOf, focusedIn, holds } from './dom.js';
import { focusFirst } from './focus.js';

/** Room for a focus ring. */
const MARGIN_PX = 6;

function scrollerOf(element: Element): HTMLElement | undefined {
  return ancestryOf(element).find(
    (each) =>
      each.scrollHeight > each.clientHeight && /auto|scroll/.test(getComputedStyle(each).overflowY),
  );
}

/** Scrolls the focused control in `root` into sight, and out from under the row of buttons. */
export function revealFocus(root: Element): void {
  const focused = focusedIn(root.ownerDocument);
  if (!focused?.matches('input,select,textarea,button,a')) return;
  if (!holds(root, focused) || focused.closest('.rdu-container')) return;
  // WebKit scrolls to a new focus only later. jsdom cannot at all.
  focused.scrollIntoView?.({ block: 'nearest' });
  const row = [...root.querySelectorAll('.rdu-actions')].find((each) => each.clientHeight);
  if (!row || row.contains(focused)) return;
  const { top, bottom } = focused.getBoundingClientRect();
  const covering = row.getBoundingClientRect();
  const overlap = bottom + MARGIN_PX - covering.top;
  if (overlap <= MARGIN_PX || top >= covering.bottom) return;
  (scrollerOf(row) ?? root.ownerDocument.scrollingElement)?.scrollBy(0, overlap);
}

/**
 * If the first focus has scrolled the title of `root` out of sight, scrolls back, and focuses
 * `heading`, or else that title.
 */
export function keepTitleInView(root: Element, heading?: Element | null): void {
  // An earlier focus, or the last step, may have scrolled it.
  root.scrollTop = 0;
  revealFocus(root);
  const title = root.querySelector('.rdu-title') ?? heading ?? root;
  const scroller = scrollerOf(root);
  const edge = Math.max(scroller?.getBoundingClientRect().top ?? 0, 0);
  if (title.getBoundingClientRect().top >= edge - 1) return;
  title.setAttribute('tabindex', '-1');
  focusFirst([heading, title]);
  if (scroller === root) root.scrollTop = 0;
  else title.scrollIntoView({ block: 'nearest' });
}
