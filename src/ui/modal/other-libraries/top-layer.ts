// Everything outside a native modal is inert and beneath it. To let an overlay show, our modals
// leave the browser's top layer and become ordinary boxes that draw their own backdrop.
// https://html.spec.whatwg.org/multipage/interaction.html#modal-dialogs-and-inert-subtrees
import {
  activeElementOf,
  combine,
  contains,
  findAll,
  overrideStyles,
  parentOf,
  selfAndAncestors,
} from '../../dom.js';
import { focusFirst } from '../../frame/focus.js';
import { openModals, type OpenModal } from '../stack.js';
import { containsFixedBoxes, coversWindow } from './layout.js';
import { zIndexOf } from './stacking.js';

const BACKDROP_STYLES = ['background', 'backdrop-filter'];

/** Whether the app has a native modal or a fullscreen element of its own. */
export function hasOtherTopLayerElement(page: Document): boolean {
  return !!page.querySelector('dialog:modal:not(.rdu-modal)') || !!page.fullscreenElement;
}

/** Whether every open modal may leave the top layer, and would still be seen whole. */
export function canLeaveTopLayer(page: Document): boolean {
  const clips = (ancestor: HTMLElement): boolean =>
    getComputedStyle(ancestor).overflow !== 'visible' && !coversWindow(ancestor);
  return (
    !hasOtherTopLayerElement(page) &&
    openModals(page).every(
      (modal) => modal.instance.allowsOverlays && !transformedAncestorsOf(modal).some(clips),
    )
  );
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
    const { width } = getComputedStyle(element);
    // close() gives the focus back to what had it before, unless that is inert.
    const earlier = modal.focusedBeforeShow;
    const wouldMoveFocus = earlier && earlier !== focused && !contains(earlier, parentOf(element));
    whileInert(wouldMoveFocus ? [earlier] : [], () => element.close());
    element.setAttribute('open', '');
    element.toggleAttribute('data-non-modal', true);
    if (!element.hasAttribute('closedby')) element.setAttribute('closedby', 'closerequest');
    modal.hasLeftTopLayer = true;
    modal.unpin = pinToWindow(modal, width);
  }
  if (activeElementOf(page) !== focused) focusFirst([focused]);
}

/** Makes `modal` a native one again, without moving the focus or replaying its entrance. */
export function returnToTopLayer(modal: OpenModal): void {
  const { element } = modal;
  const focused = activeElementOf(element.ownerDocument);
  clearNonModalState(modal);
  element.toggleAttribute('data-reopened', true);
  if (element.getAttribute('closedby') === 'closerequest') element.removeAttribute('closedby');

  // showModal() focuses the first element with `autofocus`, or the dialog if no control can take it.
  const target = contains(element, focused) ? (focused as HTMLElement) : element;
  const others = findAll(element, '[autofocus]');
  others.forEach((other) => (other.autofocus = false));
  target.autofocus = true;
  modal.focusedBeforeShow = focused;
  element.removeAttribute('open');
  whileInert(target === element ? [...element.children] : [], () => element.showModal());
  target.autofocus = false;
  others.forEach((other) => (other.autofocus = true));
  if (activeElementOf(element.ownerDocument) !== target) focusFirst([target]);
}

function whileInert(elements: Element[], action: () => void): void {
  const changed = elements.filter((element) => !element.hasAttribute('inert'));
  changed.forEach((element) => element.setAttribute('inert', ''));
  action();
  changed.forEach((element) => element.removeAttribute('inert'));
}

/** Removes what makes the element of `modal` look and act like a modal outside the top layer. */
export function clearNonModalState(modal: OpenModal): void {
  modal.unpin?.();
  modal.hasLeftTopLayer = false;
  modal.element.removeAttribute('data-non-modal');
  modal.element.removeAttribute('data-covered');
}

function transformedAncestorsOf({ element }: OpenModal): HTMLElement[] {
  return selfAndAncestors(parentOf(element)).filter(containsFixedBoxes);
}

/**
 * Outside the top layer, a transformed ancestor becomes what the dialog is centred in, and limits
 * its z-index. This stretches the dialog's insets back out to the window, and raises the ancestor.
 */
function pinToWindow(modal: OpenModal, width: string): (() => void) | undefined {
  const { element } = modal;
  const ancestors = transformedAncestorsOf(modal);
  if (!ancestors[0]) return undefined;
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const { x, y } = ancestors[0].getBoundingClientRect();
  const frame = ancestors[0];
  const [left, top] = [x + frame.clientLeft, y + frame.clientTop];
  const insets = [
    -top,
    left + frame.clientWidth - clientWidth,
    top + frame.clientHeight - clientHeight,
    -left,
  ];
  return combine(
    overrideStyles(element, {
      inset: insets.map((inset) => `${inset}px`).join(' '),
      maxWidth: width,
      maxHeight: 'calc(100dvh - 2rem)',
    }),
    ...ancestors.map((ancestor) => {
      const { position } = getComputedStyle(ancestor);
      return overrideStyles(ancestor, {
        position: position === 'static' ? 'relative' : position,
        zIndex: zIndexOf(modal),
      });
    }),
  );
}
