// Outside the top layer, z-index decides what is in front. This keeps the page behind our modals,
// and each modal's overlays in front of that modal.
import {
  combine,
  contains,
  isFloating,
  overrideStyles,
  parentOf,
  selfAndAncestors,
} from '../../dom.js';
import { openModals, type OpenModal } from '../stack.js';
import { containsFixedBoxes, hasSize } from './layout.js';

/** Above almost any page, and far enough below the largest z-index to give each modal a range. */
const LOWEST_Z = 2e9;
const RANGE_PER_MODAL = 1e6;

/** The z-index of `modal` while it is outside the top layer. */
export function zIndexOf(modal: OpenModal): number {
  return LOWEST_Z + openModals(modal.element.ownerDocument).indexOf(modal) * RANGE_PER_MODAL;
}

/** Stacks the modals that have left the top layer, and leaves only the top one within reach. */
export function updateStacking(page: Document): void {
  const stack = openModals(page);
  const top = stack.at(-1);
  for (const modal of stack.filter(({ hasLeftTopLayer }) => hasLeftTopLayer)) {
    const { element, overlays, toasts } = modal;
    element.style.setProperty('--_z', String(zIndexOf(modal)));
    const isCovered = !contains(element, top?.element);
    if (isCovered !== element.hasAttribute('data-covered')) element.inert = isCovered;
    element.toggleAttribute('data-covered', isCovered);
    // A screen reader may hide what is outside an aria-modal element, and overlays are outside.
    const ariaModal = overlays.length || toasts.length ? null : 'true';
    if (element.ariaModal !== ariaModal) element.ariaModal = ariaModal;
  }
}

/** The ancestors of `overlay` that the modal is not in. */
function ownAncestorsOf({ element }: OpenModal, overlay: HTMLElement): HTMLElement[] {
  return selfAndAncestors(parentOf(overlay)).filter((ancestor) => !contains(ancestor, element));
}

/** Whether `ancestor` shows more than `overlay`, as an app shell does. */
function isPartOfPage(ancestor: HTMLElement, overlay: HTMLElement): boolean {
  return hasSize(ancestor) && ancestor.textContent !== overlay.textContent;
}

/** A box in a fixed or transformed part of the page can only rise together with that part. */
export function canRaise(modal: OpenModal, overlay: HTMLElement): boolean {
  return !ownAncestorsOf(modal, overlay).some((ancestor) => {
    const isPinned = /fixed|sticky/.test(getComputedStyle(ancestor).position);
    return (isPinned || containsFixedBoxes(ancestor)) && isPartOfPage(ancestor, overlay);
  });
}

/** Shows `overlay` above the modal, in its old order among overlays. Returns how to undo that. */
export function raiseAboveModal(modal: OpenModal, overlay: HTMLElement): () => void {
  const undos = [overlay, ...ownAncestorsOf(modal, overlay)].flatMap((element) => {
    const { zIndex, isolation } = getComputedStyle(element);
    if (isFloating(element) && !isPartOfPage(element, overlay)) {
      const own = Math.min(Math.max(Number(zIndex) || 0, 0), RANGE_PER_MODAL - 2);
      return forceZIndex(element, zIndexOf(modal) + 1 + own);
    }
    // An app's root may be a stacking context, from which its toaster could not rise.
    const isStackingContext = zIndex !== 'auto' || isolation !== 'auto';
    return isStackingContext ? flatten(element) : [];
  });
  return combine(...undos);
}

/** Puts those of `elements` that have a higher z-index than ours behind the modal. Returns the undos. */
export function lowerBehindModal(modal: OpenModal, elements: HTMLElement[]): (() => void)[] {
  const ours = openModals(modal.element.ownerDocument).flatMap((it) => [
    it.element,
    ...it.overlays,
    ...it.toasts,
  ]);
  return elements
    .filter((element) => Number(getComputedStyle(element).zIndex) >= LOWEST_Z)
    .filter((element) => !ours.some((part) => contains(element, part) || contains(part, element)))
    .filter((element) => !element.matches('.rdu-modal'))
    .map((element) => forceZIndex(element, LOWEST_Z - 1));
}

/** Overrides a z-index, also one that is `!important`. Returns how to undo that. */
function forceZIndex(element: HTMLElement, zIndex: number): () => void {
  const undoOverride = overrideStyles(element, { zIndex });
  if (Number(getComputedStyle(element).zIndex) === zIndex) return undoOverride;
  const { style } = element;
  const [value, priority] = [style.zIndex, style.getPropertyPriority('z-index')];
  style.setProperty('z-index', String(zIndex), 'important');
  return combine(undoOverride, () => style.setProperty('z-index', value, priority));
}

/** This uses a rule in the stylesheet, because in WebKit an animation creates a stacking context. */
function flatten(element: HTMLElement): () => void {
  element.setAttribute('data-rdu-flat', '');
  return () => element.removeAttribute('data-rdu-flat');
}
