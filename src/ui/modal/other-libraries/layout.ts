// Finds the boxes that float over the page by their layout, whichever library made them.
import { isFloating, selfAndAncestors, TRANSPARENT, windowOf } from '../../dom.js';

/** Anything smaller is a focus guard, a progress bar or a text for screen readers. */
const SMALLEST_PX = 5;
/** Banners, chat windows and ads are at most this far from an edge of the window. */
const EDGE_PX = 40;

/** The nearest element with a fixed position, from `element` up. */
export function closestFixed(element: Element | undefined): HTMLElement | undefined {
  return selfAndAncestors(element).find((each) => getComputedStyle(each).position === 'fixed');
}

/** Whether `element` takes up room. A transform, as in an entrance, does not count. */
export function hasSize({ offsetWidth, offsetHeight }: HTMLElement): boolean {
  return offsetWidth >= SMALLEST_PX && offsetHeight >= SMALLEST_PX;
}

/** Whether `element` can be seen, or is sliding or fading in. */
export function isShowing(element: HTMLElement): boolean {
  if (!hasSize(element)) return false;
  const { visibility, opacity, pointerEvents } = getComputedStyle(element);
  const isFadedOut = opacity === '0' && pointerEvents === 'none' && !element.getAnimations().length;
  if (visibility !== 'visible' || isFadedOut) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { innerWidth: width, innerHeight: height } = windowOf(element);
  return right > -width && left < 2 * width && bottom > -height && top < 2 * height;
}

function childrenOf(element: Element): HTMLElement[] {
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return children.filter((child): child is HTMLElement => 'offsetWidth' in child);
}

function isRendered(element: HTMLElement): boolean {
  return !element.matches('.rdu-modal') && getComputedStyle(element).display !== 'none';
}

/** Whether `element` only positions its children: it paints nothing, and lets clicks through. */
function isWrapper(element: HTMLElement): boolean {
  const { pointerEvents, backgroundColor } = getComputedStyle(element);
  const isClear = pointerEvents === 'none' && backgroundColor === TRANSPARENT;
  return isClear && childrenOf(element).length > 0;
}

/** What the user sees of `element`: the element itself, or the boxes in it if it is a wrapper. */
export function visiblePartsOf(element: HTMLElement): HTMLElement[] {
  if (!isRendered(element)) return [];
  if (hasSize(element) && !isWrapper(element)) return isShowing(element) ? [element] : [];
  const isClipped = !hasSize(element) && getComputedStyle(element).overflow !== 'visible';
  return isClipped ? [] : childrenOf(element).flatMap(visiblePartsOf);
}

/** Whether `element` is about as large as the window. */
export function coversWindow(element: HTMLElement): boolean {
  const { innerWidth, innerHeight } = windowOf(element);
  return element.offsetWidth > 0.9 * innerWidth && element.offsetHeight > 0.9 * innerHeight;
}

/** Whether `element` is close to an edge of the window, or beyond one. */
export function isAtEdge(element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  return Math.min(left, top, clientWidth - right, clientHeight - bottom) <= EDGE_PX;
}

/** Whether some of `element` is inside the window. */
export function isOnScreen(element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  return right > 0 && bottom > 0 && left < clientWidth && top < clientHeight;
}

/** The gap between two elements in pixels, which is 0 if they overlap. */
export function distanceBetween(first: Element, second: Element): number {
  const [a, b] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
  return Math.max(0, a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
}

/** Whether the fixed boxes in `element` are positioned against it instead of the window. */
export function containsFixedBoxes(element: Element): boolean {
  const style = getComputedStyle(element);
  const names = ['transform', 'translate', 'scale', 'perspective', 'filter', 'backdrop-filter'];
  return (
    names.some((name) => (style.getPropertyValue(name) || 'none') !== 'none') ||
    /transform|paint|layout|strict|content/.test(`${style.willChange} ${style.contain}`)
  );
}

/** The outermost floating boxes in `root`. It looks into empty wrappers, not into the page's flow. */
export function floatingBoxesIn(root: HTMLElement): HTMLElement[] {
  if (!isRendered(root)) return [];
  if (isFloating(root)) return visiblePartsOf(root).length ? [root] : [];
  return hasSize(root) ? [] : childrenOf(root).flatMap(floatingBoxesIn);
}

/** The children of the body, which is where portals go. */
export function rootsOf(page: Document): HTMLElement[] {
  return childrenOf(page.body);
}
