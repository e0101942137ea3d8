// Everything outside a native modal is inert and beneath it. To let an overlay show, our modals
// leave the top layer and become ordinary boxes with a backdrop of their own.
import { combine, selfAndAncestors, activeElementOf, contains, overrideStyles } from '../../dom.js';
import { focusFirst } from '../focus.js';
import { openModals, type OpenModal } from '../stack.js';
import { isFloating } from './layout.js';

/** Above any page, with a range for each modal and its overlays, below the largest z-index there is. */
const LOWEST_Z = 2e9;
const BAND = 1e6;
const BACKDROP_STYLES = ['background', 'backdrop-filter'];

/** Whether leaving the top layer would put us under the app's own native modal or fullscreen element. */
export function hasOtherTopLayerElement(page: Document): boolean {
  return !!page.querySelector(':modal:not(.rdu-modal)') || !!page.fullscreenElement;
}

/** Takes every open modal out of the top layer. */
export function leaveTopLayer(page: Document): void {
  const focused = activeElementOf(page);
  for (const modal of openModals(page).filter(({ hasLeftTopLayer }) => !hasLeftTopLayer)) {
    const { element } = modal;
    const backdrop = getComputedStyle(element, '::backdrop');
    for (const name of BACKDROP_STYLES) {
      element.style.setProperty(`--_${name}`, backdrop.getPropertyValue(name));
    }
    // Closing gives the focus back to the opener, unless that cannot take it.
    const opener = modal.previouslyFocused as HTMLElement | null;
    const isOpenerMadeInert = opener && !opener.inert && !contains(opener, element);
    if (isOpenerMadeInert) opener.inert = true;
    element.close();
    element.setAttribute('open', '');
    if (isOpenerMadeInert) opener.inert = false;
    element.toggleAttribute('data-non-modal', true);
    if (!element.hasAttribute('closedby')) element.setAttribute('closedby', 'closerequest');
    modal.hasLeftTopLayer = true;
  }
  if (activeElementOf(page) !== focused) focusFirst([focused]);
}

/** Stacks the modals that have left the top layer, and leaves only the top one within reach. */
export function updateStacking(page: Document): void {
  const stack = openModals(page);
  const top = stack.at(-1);
  for (const [index, { element, hasLeftTopLayer, overlays, toasts }] of stack.entries()) {
    if (!hasLeftTopLayer) continue;
    element.style.setProperty('--_z', String(LOWEST_Z + index * BAND));
    const isCovered = !contains(element, top?.element);
    if (isCovered !== element.hasAttribute('data-covered')) element.inert = isCovered;
    element.toggleAttribute('data-covered', isCovered);
    // A screen reader may hide what is outside an aria-modal element, and overlays are.
    const ariaModal = overlays.length || toasts.length ? null : 'true';
    if (element.ariaModal !== ariaModal) element.ariaModal = ariaModal;
  }
}

/** Makes the element of a modal that is closing a plain one again. */
export function clearNonModalState({ element, hasLeftTopLayer }: OpenModal): void {
  if (!hasLeftTopLayer) return;
  ['data-non-modal', 'data-covered', 'aria-modal'].forEach((name) => element.removeAttribute(name));
}

/** Shows `overlay` above the modal, in its old order among other overlays. Returns how to undo that. */
export function raiseAboveModal(modal: OpenModal, overlay: HTMLElement): () => void {
  const page = overlay.ownerDocument;
  const floor = LOWEST_Z + openModals(page).indexOf(modal) * BAND + 1;
  const undos = selfAndAncestors(overlay).flatMap((element) => {
    const { zIndex, isolation } = getComputedStyle(element);
    if (contains(element, modal.element)) return [];
    if (isFloating(element)) {
      const own = Math.min(Math.max(Number(zIndex) || 0, 0), BAND - 2);
      return overrideStyles(element, { zIndex: floor + own });
    }
    // An app's root may be a stacking context, from which its toaster could not rise.
    const isContext = zIndex !== 'auto' || isolation !== 'auto';
    return isContext ? flatten(element) : [];
  });
  return combine(...undos);
}

/** This takes a rule of the stylesheet's, because in WebKit an animation creates a stacking context too. */
function flatten(element: HTMLElement): () => void {
  element.setAttribute('data-rdu-flat', '');
  return () => element.removeAttribute('data-rdu-flat');
}
