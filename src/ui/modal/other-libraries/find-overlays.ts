import { contains, has } from '../../dom.js';
import type { OpenModal } from '../stack.js';
import {
  admitOverlays,
  admitsToast,
  findAllowedBoxes,
  markOf,
  type Candidate,
} from './admission.js';
import { coversWindow, floatingBoxesIn, hasSize, rootsOf, visiblePartsOf } from './layout.js';
import { POPUP } from './popups.js';
import { canRaise } from './stacking.js';
import { readToasts } from './toasts.js';

/** The boxes that have appeared outside a modal since it opened. */
export interface FoundBoxes {
  overlays: Candidate[];
  toasts: Candidate[];
  /** The boxes that stay beneath the modal. */
  refused: Candidate[];
}

/** Tells a modal's overlays from the page behind it. */
export interface Finder {
  /** `wasRequested` says whether the user has just asked for something. */
  find(wasRequested: boolean): FoundBoxes;
  /** Whether `element` is in a child of the body that drew nothing when the modal opened. */
  isInNewRoot(element: Element): boolean;
}

/** Creates a finder. Whatever is showing now belongs to the page. */
export function createFinder(modal: OpenModal): Finder {
  const { element, instance } = modal;
  const page = element.ownerDocument;
  const pageRoots = rootsOf(page).filter((root) => hasSize(root) || floatingBoxesIn(root).length);
  const isInNewRoot = (other: Element): boolean => !pageRoots.some((root) => contains(root, other));
  let presentAtOpening = pageRoots.flatMap(floatingBoxesIn);
  let last: FoundBoxes = { overlays: [], toasts: [], refused: [] };

  function findNewBoxes(): HTMLElement[] {
    const boxes = rootsOf(page).flatMap(floatingBoxesIn);
    // A tooltip that has gone may be used again for a control in the modal.
    presentAtOpening = presentAtOpening.filter((box) => boxes.includes(box));
    // The page may render anything behind the modal, but it may share a portal with our popups.
    return boxes.filter(
      (box) => !presentAtOpening.includes(box) && (isInNewRoot(box) || has(box, POPUP)),
    );
  }

  function findNewToasts(): HTMLElement[] {
    return [...readToasts(page)]
      .filter(([box, text]) => !instance.oldToasts?.get(box)?.includes(text))
      .map(([box]) => box);
  }

  function find(wasRequested: boolean): FoundBoxes {
    const known = [...last.overlays, ...last.toasts, ...last.refused];
    const wasDuringAction = !!instance.entry?.dialog.isBusy || has(element, '[aria-busy=true]');
    const toCandidates = (boxes: HTMLElement[]): Candidate[] =>
      [...new Set(boxes)]
        .filter((box) => !contains(box, element) && !contains(element, box) && canRaise(modal, box))
        .map(
          (box) =>
            known.find((it) => it.box === box) ?? {
              box,
              appearedAt: Date.now(),
              wasRequested,
              wasDuringAction,
            },
        );

    // An allowed box that is no popup is treated as a toast: it takes neither Escape nor the focus.
    const allowed = findAllowedBoxes(page);
    const notices = allowed.filter(
      (box) => !has(box, POPUP) && !visiblePartsOf(box).some(coversWindow),
    );
    const toasts = toCandidates([...findNewToasts(), ...notices]).filter(
      (it) => last.toasts.includes(it) || markOf(it.box) === 'allow' || admitsToast(modal, it),
    );
    const others = toCandidates([...findNewBoxes(), ...allowed]).filter(
      ({ box }) => !toasts.some((toast) => contains(box, toast.box)),
    );
    // An overlay stays admitted while it shows, also when it slides out or shows a spinner.
    const admitted = [...last.overlays, ...admitOverlays(modal, others)];
    last = {
      toasts,
      overlays: others.filter((it) => admitted.includes(it)),
      refused: others.filter((it) => !admitted.includes(it)),
    };
    return last;
  }

  return { find, isInNewRoot };
}
