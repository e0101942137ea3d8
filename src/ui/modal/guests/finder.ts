import { floatingBoxesIn, hasSize, rootsOf } from '../boxes.js';
import { findAll, holds } from '../dom.js';
import { POPUP } from '../popups.js';
import type { Layer } from '../stack.js';
import { readToasts } from './toasts.js';

/** Tells a modal's guests from the page behind it. */
export interface Finder {
  find(): Pick<Layer, 'guests' | 'toasts'>;
  /** Whether `element` is in a child of the body that drew nothing when the modal opened. */
  isNewcomer(element: Element): boolean;
}

/** Creates a finder. Whatever is showing now belongs to the page. */
export function createFinder({ element, seat }: Layer): Finder {
  const page = element.ownerDocument;
  const pageRoots = rootsOf(page).filter((root) => hasSize(root) || floatingBoxesIn(root).length);
  let scenery = pageRoots.flatMap(floatingBoxesIn);
  const isNewcomer = (other: Element): boolean => !pageRoots.some((root) => holds(root, other));

  // The page may render anything behind us, but a portal that it shares may hold our popups too.
  const isGuest = (box: HTMLElement): boolean =>
    !scenery.includes(box) &&
    !holds(box, element) &&
    (isNewcomer(box) || findAll(box, POPUP).length > 0);

  return {
    isNewcomer,
    find() {
      const boxes = rootsOf(page).flatMap(floatingBoxesIn);
      // A tooltip that has gone may be used again for one of ours.
      scenery = scenery.filter((box) => boxes.includes(box));
      const toasts = [...readToasts(page)]
        .filter(([box, text]) => !seat.oldToasts.get(box)?.includes(text) && !holds(box, element))
        .map(([box]) => box);
      const isToast = (box: HTMLElement): boolean => toasts.some((toast) => holds(box, toast));
      return { toasts, guests: boxes.filter((box) => isGuest(box) && !isToast(box)) };
    },
  };
}
