import { findAll, contains } from '../../dom.js';
import type { OpenModal } from '../stack.js';
import { closestFixed, showsSomething, floatingBoxesIn, hasSize, rootsOf } from './layout.js';
import { POPUP } from './popups.js';

/** Tells a modal's overlays from the page behind it. */
export interface Finder {
  find(): Pick<OpenModal, 'overlays' | 'toasts'>;
  /** Whether `element` is in a child of the body that drew nothing when the modal opened. */
  isInNewRoot(element: Element): boolean;
}

/** Creates a finder. Whatever is showing now belongs to the page. */
export function createFinder({ element, instance }: OpenModal): Finder {
  const page = element.ownerDocument;
  const pageRoots = rootsOf(page).filter((root) => hasSize(root) || floatingBoxesIn(root).length);
  let presentAtOpening = pageRoots.flatMap(floatingBoxesIn);
  const isInNewRoot = (other: Element): boolean => !pageRoots.some((root) => contains(root, other));

  // The page may render anything behind us, but a portal that it shares may hold our popups too.
  const isOverlay = (box: HTMLElement): boolean =>
    !presentAtOpening.includes(box) &&
    !contains(box, element) &&
    (isInNewRoot(box) || findAll(box, POPUP).length > 0);

  return {
    isInNewRoot,
    find() {
      const boxes = rootsOf(page).flatMap(floatingBoxesIn);
      // A tooltip that has gone may be used again for one of ours.
      presentAtOpening = presentAtOpening.filter((box) => boxes.includes(box));
      const toasts = [...readToasts(page)]
        .filter(
          ([box, text]) => !instance.oldToasts.get(box)?.includes(text) && !contains(box, element),
        )
        .map(([box]) => box);
      const isToast = (box: HTMLElement): boolean => toasts.some((toast) => contains(box, toast));
      return { toasts, overlays: boxes.filter((box) => isOverlay(box) && !isToast(box)) };
    },
  };
}

const LIVE = '[aria-live=polite],[aria-live=assertive],[role=status],[role=alert],[role=log]';

/**
 * Finds the toasters that show something, wherever in the page they are, with their text. A toaster
 * is a fixed box that contains little else than live regions, which a header or an app's shell is not.
 */
export function readToasts(page: Document): Map<HTMLElement, string> {
  const liveLengths = new Map<HTMLElement, number>();
  for (const region of page.querySelectorAll<HTMLElement>(LIVE)) {
    const { length } = region.textContent;
    if (!length || region.closest('.rdu-modal') || !region.getClientRects().length) continue;
    for (const box of new Set([region, ...floatingBoxesIn(region)].map(closestFixed))) {
      if (box) liveLengths.set(box, (liveLengths.get(box) ?? 0) + length);
    }
  }

  const toasts = new Map<HTMLElement, string>();
  for (const [box, liveLength] of liveLengths) {
    const text = box.textContent;
    if (liveLength * 2 >= text.length && showsSomething(box)) toasts.set(box, text);
  }
  return toasts;
}
