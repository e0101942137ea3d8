// An overlay is something that appears outside a modal while it is open: a popup, a dialog of
// another library, a bank's frame. The modal is outside the top layer only while one is showing.
import { ignore } from '../../../core/ignore.js';
import {
  activeElementOf,
  combine,
  contains,
  findAll,
  hasLayout,
  overrideStyles,
  selfAndAncestors,
  windowOf,
} from '../../dom.js';
import { isTop, type OpenModal } from '../stack.js';
import type { Candidate } from './admission.js';
import { createFinder, type Finder, type FoundBoxes } from './find-overlays.js';
import { moveFocusToOverlay, trapFocus, type FocusOwner, type FocusTrap } from './focus-trap.js';
import { observePage } from './observe-page.js';
import { findNativePopups } from './popups.js';
import { lowerBehindModal, raiseAboveModal, updateStacking } from './stacking.js';
import {
  canLeaveTopLayer,
  hasOtherTopLayerElement,
  leaveTopLayer,
  returnToTopLayer,
} from './top-layer.js';
import { watchUserRequests } from './user-requests.js';

/** Long enough to go from one tooltip to the next, and for a popup to hand the focus back. */
const RETURN_DELAY_MS = 250;
/** A box that takes the focus this soon after it appeared has done so by script. */
const AUTOFOCUS_MS = 1000;

/** Watches for overlays and toasts, and makes room for them. Call it before the element opens. */
export function watchOverlays(modal: OpenModal): () => void {
  const { element } = modal;
  const page = element.ownerDocument;
  if (!modal.instance.allowsOverlays || !hasLayout(page) || hasOtherTopLayerElement(page)) {
    return ignore;
  }
  const view = windowOf(page);
  const finder = createFinder(modal);
  const requests = watchUserRequests(modal);
  let found: FoundBoxes = { overlays: [], toasts: [], refused: [] };
  let restacking: Restacking | undefined;
  let trap: FocusTrap | undefined;
  let returnTimer: ReturnType<typeof setTimeout> | undefined;
  let frame = 0;

  function update(): void {
    if (!isTop(modal)) return;
    found = finder.find(requests.isRecent());
    modal.overlays = found.overlays.map(({ box }) => box);
    modal.toasts = found.toasts.map(({ box }) => box);
    const isRoomNeeded = modal.overlays.length + modal.toasts.length > 0;

    if (!modal.hasLeftTopLayer) {
      if (!isRoomNeeded || !canLeaveTopLayer(page)) return;
      if (!modal.overlays.length && wouldInterrupt()) return checkLater();
      leaveTopLayer(page);
      frame = view.requestAnimationFrame(() => moveFocusToOverlay(modal, found.overlays));
    }
    trap ??= trapFocus(modal, ownerOf);
    trap.refresh();
    updateStacking(page);
    restacking ??= startRestacking(modal, finder);
    restacking.update(found.refused.map(({ box }) => box));
    if (isRoomNeeded) cancelCheck();
    else checkLater();
  }

  function checkLater(): void {
    returnTimer ??= setTimeout(() => {
      returnTimer = undefined;
      update();
      if (!mayReturn()) return;
      cancelCheck();
      restacking?.stop();
      restacking = undefined;
      returnToTopLayer(modal);
    }, RETURN_DELAY_MS);
  }

  function cancelCheck(): void {
    clearTimeout(returnTimer);
    returnTimer = undefined;
  }

  /** Leaving or entering the top layer closes a native picker and drops a click. A toast can wait. */
  function wouldInterrupt(): boolean {
    return requests.isClicking() || findNativePopups(element).length > 0;
  }

  function mayReturn(): boolean {
    if (!isTop(modal) || !modal.hasLeftTopLayer || hasOtherTopLayerElement(page)) return false;
    if (modal.overlays.length || modal.toasts.length || wouldInterrupt()) return false;
    // showModal() would take the focus out of a frame.
    return activeElementOf(page)?.localName !== 'iframe';
  }

  function ownerOf(focused: Element): FocusOwner {
    update();
    const holdsFocus = ({ box }: Candidate): boolean => contains(box, focused);
    if ([...found.overlays, ...found.toasts].some(holdsFocus)) return 'overlay';
    const refused = found.refused.find(holdsFocus);
    // A popup may take the focus before it shows, and has focus guards outside itself.
    if (!refused) return finder.isInNewRoot(focused) ? 'overlay' : 'page';
    return Date.now() - refused.appearedAt < AUTOFOCUS_MS ? 'script' : 'page';
  }

  modal.checkOverlays = update;
  return combine(observePage(page, update), requests.stop, cancelCheck, () => {
    view.cancelAnimationFrame(frame);
    trap?.stop();
    if (trap) element.ariaModal = null;
    restacking?.stop();
  });
}

/** The changes to the page while a modal is outside the top layer. */
interface Restacking {
  /** Raises the modal's overlays and toasts, and keeps the `refused` boxes behind the modal. */
  update(refused: HTMLElement[]): void;
  stop(): void;
}

function startRestacking(modal: OpenModal, finder: Finder): Restacking {
  const { body } = modal.element.ownerDocument;
  const raised = new Map<HTMLElement, () => void>();
  const undos = lowerBehindModal(modal, findAll(body, '*'));
  // An underlying modal may have turned pointer events off. Our backdrop covers the page anyway.
  if (modal.hasUnderlyingModal) undos.push(overrideStyles(body, { pointerEvents: 'auto' }));

  function raise(box: HTMLElement): void {
    raised.set(box, raiseAboveModal(modal, box));
    // An underlying modal may disable whatever is added to the body.
    if (!modal.hasUnderlyingModal || !finder.isInNewRoot(box)) return;
    selfAndAncestors(box).forEach((each) => each.removeAttribute('inert'));
  }

  return {
    update(refused) {
      const boxes = [...modal.overlays, ...modal.toasts];
      for (const [box, undo] of raised) {
        if (box.isConnected && !refused.includes(box)) continue;
        undo();
        raised.delete(box);
      }
      boxes.filter((box) => !raised.has(box)).forEach(raise);
      undos.push(
        ...lowerBehindModal(
          modal,
          refused.flatMap((box) => findAll(box, '*')),
        ),
      );
    },
    // In reverse, because each undo restores what it found.
    stop: () => [...undos, ...raised.values()].reverse().forEach((undo) => undo()),
  };
}
