// An overlay is something that appears outside a modal while it is open: a popup, a toast, a payment overlay.
import { ignore } from '../../../core/ignore.js';
import {
  combine,
  contains,
  hasLayout,
  listen,
  overrideStyles,
  selfAndAncestors,
  windowOf,
} from '../../dom.js';
import { isTop, type OpenModal } from '../stack.js';
import { createFinder } from './find-overlays.js';
import { moveFocusToOverlay, trapFocus, type FocusTrap } from './focus-trap.js';
import {
  hasOtherTopLayerElement,
  leaveTopLayer,
  raiseAboveModal,
  updateStacking,
} from './top-layer.js';

/** Watches for overlays, and makes room for them. Call it before the element opens. */
export function watchOverlays(modal: OpenModal): () => void {
  const page = modal.element.ownerDocument;
  if (!hasLayout(page) || hasOtherTopLayerElement(page)) return ignore;
  const view = windowOf(page);
  const finder = createFinder(modal);
  const raised = new Map<HTMLElement, () => void>();
  let trap: FocusTrap | undefined;
  let restoreBody: () => void = ignore;
  let frame = 0;

  function update(): void {
    if (!isTop(modal)) return;
    Object.assign(modal, finder.find());
    const elements = [...modal.overlays, ...modal.toasts];
    if (!modal.hasLeftTopLayer) {
      // A native modal that opens over ours needs no room.
      if (!elements.length || hasOtherTopLayerElement(page)) return;
      leaveTopLayer(page);
      frame = view.requestAnimationFrame(() => moveFocusToOverlay(modal));
    }
    trap ??= startTrap();
    trap.refresh();
    updateStacking(page);
    for (const [element, undo] of raised) {
      if (element.isConnected) continue;
      undo();
      raised.delete(element);
    }
    elements.filter((element) => !raised.has(element)).forEach(raise);
  }

  function startTrap(): FocusTrap {
    // An underlying modal may have turned pointer events off there. Our backdrop covers the page in any case.
    if (modal.hasUnderlyingModal)
      restoreBody = overrideStyles(page.body, { pointerEvents: 'auto' });
    return trapFocus(modal, (element) => {
      if (finder.isInNewRoot(element)) return true;
      update();
      return [...modal.overlays, ...modal.toasts].some((part) => contains(part, element));
    });
  }

  function raise(element: HTMLElement): void {
    raised.set(element, raiseAboveModal(modal, element));
    // An underlying modal may disable whatever is added to the body.
    if (!modal.hasUnderlyingModal || !finder.isInNewRoot(element)) return;
    selfAndAncestors(element).forEach((each) => each.removeAttribute('inert'));
  }

  const stopObserving = observePage(page, update);
  return () => {
    stopObserving();
    view.cancelAnimationFrame(frame);
    trap?.stop();
    restoreBody();
    raised.forEach((undo) => undo());
  };
}

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 400;

/**
 * Calls `onChange` when the page changes. Recording every change of a busy page would be costly, so
 * the MutationObserver is disconnected for a pause after each change, and `onChange` is called again
 * when the pause ends. Pauses grow while the page keeps changing, until the user does something.
 */
export function observePage(page: Document, onChange: () => void): () => void {
  const { body } = page;
  let pauseMs = SHORTEST_PAUSE_MS;
  let resumedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function pause(): void {
    anywhere.disconnect();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      onChange();
      resumedAt = Date.now();
      anywhere.observe(body, { childList: true, subtree: true, attributes: true });
    }, pauseMs);
  }

  function onMutation(): void {
    if (timer) return;
    const isBusy = Date.now() - resumedAt < SHORTEST_PAUSE_MS * 2;
    pauseMs = isBusy ? Math.min(pauseMs * 2, LONGEST_PAUSE_MS) : SHORTEST_PAUSE_MS;
    pause();
    if (pauseMs < LONGEST_PAUSE_MS) onChange();
  }

  const anywhere = new MutationObserver(onMutation);
  // A new portal cannot wait.
  const portals = new MutationObserver(onChange);
  portals.observe(body, { childList: true });
  // Opening the modal is a change too, which need not delay its first paint.
  pause();

  return combine(
    listen(windowOf(page), ['pointerdown', 'click', 'keydown'], () => {
      if (pauseMs === SHORTEST_PAUSE_MS) return;
      pauseMs = SHORTEST_PAUSE_MS;
      pause();
    }),
    // A box may come into sight by its styles alone.
    listen(page, ['transitionend', 'animationend'], onMutation),
    () => anywhere.disconnect(),
    () => portals.disconnect(),
    () => clearTimeout(timer),
  );
}
