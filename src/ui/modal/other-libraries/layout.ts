// Finds the boxes that float over the page by their layout, whichever library made them.
import { selfAndAncestors, windowOf } from '../../dom.js';

/** Anything smaller is a focus guard, a progress bar or a text for screen readers. */
const SMALLEST_PX = 5;

/** Whether `element` is out of the page's flow. */
export function isFloating(element: Element): boolean {
  return ['fixed', 'absolute'].includes(getComputedStyle(element).position);
}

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

/** Whether `element` or something in it is showing. */
export function showsSomething(element: HTMLElement): boolean {
  if (!isRendered(element)) return false;
  if (hasSize(element)) return isShowing(element);
  return (
    getComputedStyle(element).overflow === 'visible' && childrenOf(element).some(showsSomething)
  );
}

/** The outermost floating boxes in `root`. It looks into empty wrappers, not into the page's flow. */
export function floatingBoxesIn(root: HTMLElement): HTMLElement[] {
  if (!isRendered(root)) return [];
  if (isFloating(root)) return showsSomething(root) ? [root] : [];
  return hasSize(root) ? [] : childrenOf(root).flatMap(floatingBoxesIn);
}

/** The children of the body, which is where portals go. */
export function rootsOf(page: Document): HTMLElement[] {
  return childrenOf(page.body);
}
