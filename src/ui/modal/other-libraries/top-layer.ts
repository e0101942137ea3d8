// Everything outside a native modal is inert and beneath it. To let a guest show, our modals leave
// the top layer, for good, and go on as ordinary boxes with a backdrop of their own.
import { all, ancestryOf, focusedIn, holds, override } from '../../dom.js';
import { focusFirst } from '../focus.js';
import { openLayers, type Layer } from '../stack.js';
import { isFloating } from './layout.js';

/** Above any page, with a band for each modal and its guests, below the largest z-index there is. */
const LOWEST_Z = 2e9;
const BAND = 1e6;
const BACKDROP_STYLES = ['background', 'backdrop-filter'];

/** Whether stepping aside would put us under the app's own native modal or fullscreen element. */
export function hasNativeBelow(page: Document): boolean {
  return !!page.querySelector(':modal:not(.rdu-modal)') || !!page.fullscreenElement;
}

/** Takes every open modal out of the top layer. */
export function stepAside(page: Document): void {
  const focused = focusedIn(page);
  for (const layer of openLayers(page).filter(({ isAside }) => !isAside)) {
    const { element } = layer;
    const backdrop = getComputedStyle(element, '::backdrop');
    for (const name of BACKDROP_STYLES) {
      element.style.setProperty(`--_${name}`, backdrop.getPropertyValue(name));
    }
    // Closing gives the focus back to the opener, unless that cannot take it.
    const opener = layer.previouslyFocused as HTMLElement | null;
    const isSilenced = opener && !opener.inert && !holds(opener, element);
    if (isSilenced) opener.inert = true;
    element.close();
    element.setAttribute('open', '');
    if (isSilenced) opener.inert = false;
    element.toggleAttribute('data-aside', true);
    if (!element.hasAttribute('closedby')) element.setAttribute('closedby', 'closerequest');
    layer.isAside = true;
  }
  if (focusedIn(page) !== focused) focusFirst([focused]);
}

/** Stacks the modals that have stepped aside, and leaves only the top one within reach. */
export function arrange(page: Document): void {
  const layers = openLayers(page);
  const top = layers.at(-1);
  for (const [index, { element, isAside, guests, toasts }] of layers.entries()) {
    if (!isAside) continue;
    element.style.setProperty('--_z', String(LOWEST_Z + index * BAND));
    const isCovered = !holds(element, top?.element);
    if (isCovered !== element.hasAttribute('data-covered')) element.inert = isCovered;
    element.toggleAttribute('data-covered', isCovered);
    // A screen reader may hide what is outside an aria-modal element, and guests are.
    const ariaModal = guests.length || toasts.length ? null : 'true';
    if (element.ariaModal !== ariaModal) element.ariaModal = ariaModal;
  }
}

/** Makes the element of a modal that is closing a plain one again. */
export function leaveAside({ element, isAside }: Layer): void {
  if (!isAside) return;
  ['data-aside', 'data-covered', 'aria-modal'].forEach((name) => element.removeAttribute(name));
}

/** Shows `guest` above the modal, in its old order among other guests. Returns how to undo that. */
export function lift(layer: Layer, guest: HTMLElement): () => void {
  const page = guest.ownerDocument;
  const floor = LOWEST_Z + openLayers(page).indexOf(layer) * BAND + 1;
  const undos = ancestryOf(guest).flatMap((element) => {
    const { zIndex, isolation } = getComputedStyle(element);
    if (holds(element, layer.element)) return [];
    if (isFloating(element)) {
      const own = Math.min(Math.max(Number(zIndex) || 0, 0), BAND - 2);
      return override(element, { zIndex: floor + own });
    }
    // An app's root may be a stacking context, from which its toaster could not rise.
    const isContext = zIndex !== 'auto' || isolation !== 'auto';
    return isContext ? flatten(element) : [];
  });
  return all(...undos);
}

/** This takes a rule of the stylesheet's, because in WebKit an animation is a context too. */
function flatten(element: HTMLElement): () => void {
  element.setAttribute('data-rdu-flat', '');
  return () => element.removeAttribute('data-rdu-flat');
}
