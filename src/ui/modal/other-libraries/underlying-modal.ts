// An underlying modal is another library's modal or focus trap below ours. It treats input in our
// modal as input outside itself, so it would cancel that input or close.
import {
  activeElementOf,
  combine,
  contains,
  findByAttribute,
  listen,
  parentOf,
  windowOf,
} from '../../dom.js';
import { isTab } from '../../frame/focus.js';
import { isTop, isWithin, type OpenModal } from '../stack.js';
import { optOutOfLibraries, wouldCloseRadix } from './known-libraries.js';
import { isAtEdge, isOnScreen, isShowing } from './layout.js';

const CANCELLERS = ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'] as const;

/** The elements with a dialog's role that show outside `element`. Not all of them are modals. */
function findOtherDialogs(element: HTMLElement): HTMLElement[] {
  const selector =
    ':is([role=dialog],[role=alertdialog],[aria-modal=true]):not(.rdu-modal,[data-rdu-overlay=ignore],[data-rdu-overlay=ignore] *)';
  return findByAttribute(element.ownerDocument, ['role', 'aria-modal'], selector).filter(
    (other) => !contains(element, other) && isShowing(other) && isOnScreen(other),
  );
}

/** Tells a modal from a cookie banner or a chat window, which have the same role. */
function isModalDialog(dialog: HTMLElement, openers: Element[]): boolean {
  const { body, documentElement, defaultView } = dialog.ownerDocument;
  if (dialog.ariaModal === 'true' || openers.some((opener) => contains(dialog, opener)))
    return true;
  if (getComputedStyle(body).pointerEvents === 'none') return true;
  // Many app shells never scroll the body, so a locked page says nothing about a box at its edge.
  const isLocked = [body, documentElement].some(
    (it) => getComputedStyle(it).overflowY === 'hidden',
  );
  const isDrawer = dialog.offsetHeight > 0.9 * (defaultView?.innerHeight ?? 0);
  return isLocked && (isDrawer || !isAtEdge(dialog));
}

/**
 * Detects an underlying modal, and keeps it from cancelling the input in ours or closing because of
 * that input. Call it before the element opens.
 */
export function shieldFromUnderlyingModal(modal: OpenModal): () => void {
  const { element } = modal;
  const page = element.ownerDocument;
  const otherDialogs = findOtherDialogs(element);
  modal.hasUnderlyingModal =
    !!modal.instance.hasFoundFocusTrap ||
    otherDialogs.some((dialog) => isModalDialog(dialog, modal.openers));
  // A modal may show no sign of being one. The measures that cost a page nothing are taken anyway.
  const mayHaveUnderlyingModal = (): boolean => modal.hasUnderlyingModal || otherDialogs.length > 0;
  let cancelledTab: { event: Event; from: Element | null } | undefined;

  // A focus trap captures events on the document, before they reach our modal.
  function ignoreCancellationByTrap(event: Event): void {
    for (const name of CANCELLERS) {
      event[name] = () => {
        const isTrap = event.currentTarget === page && event.eventPhase === Event.CAPTURING_PHASE;
        if (!isTrap) return Event.prototype[name].call(event);
        // A focus trap without a role is detected when it cancels `focusin`.
        modal.hasUnderlyingModal = modal.instance.hasFoundFocusTrap = true;
        if (event.type === 'keydown') cancelledTab = { event, from: activeElementOf(page) };
      };
    }
  }

  // A toast or a script's overlay is not in our React tree, so events.ts does not stop its events.
  function stopOverlayInput(event: Event): void {
    const isIn = (element: Element): boolean => event.composedPath().includes(element);
    const wouldClose = modal.overlays.some(isIn) && wouldCloseRadix(modal, event);
    if (modal.hasUnderlyingModal && (wouldClose || modal.toasts.some(isIn)))
      event.stopPropagation();
  }

  // A popup that opens on a press gets the release, so the click goes to their common ancestor.
  function stopSplitClick(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const isSplit = event.isTrusted && contains(target, parentOf(element));
    if (mayHaveUnderlyingModal() && isSplit) event.stopPropagation();
  }

  // A window that is not in front fires no focus events, so a trap has had nothing to cancel yet.
  function probeForTrap(): void {
    if (modal.hasUnderlyingModal || !otherDialogs.length || !isTop(modal)) return;
    element.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  }

  function stopHandledEscape(event: KeyboardEvent): void {
    if (modal.hasUnderlyingModal && event.key === 'Escape' && event.defaultPrevented)
      event.stopPropagation();
  }

  return combine(
    listen(page.documentElement, ['pointerdown', 'mousedown', 'focusin'], stopOverlayInput, false),
    listen(page.documentElement, ['keydown'], stopHandledEscape, false),
    listen(windowOf(page), ['click'], stopSplitClick),
    ...(page.hasFocus() ? [] : [listen(windowOf(page), ['pointerdown'], probeForTrap)]),
    ...(modal.hasUnderlyingModal ? [optOutOfLibraries(modal)] : []),
    listen(windowOf(page), ['focusin', 'mousedown', 'touchstart', 'click', 'keydown'], (event) => {
      if (event.type === 'keydown' && !isTab(event as KeyboardEvent)) return;
      const isAtRisk = mayHaveUnderlyingModal() || event.type === 'focusin';
      if (isAtRisk && isTop(modal) && isWithin(modal, event)) ignoreCancellationByTrap(event);
    }),
    // A trap that did move the focus is one inside our modal, and is right to cancel the Tab.
    listen(element, ['keydown'], (event) => {
      const hasMoved = cancelledTab?.event === event && cancelledTab.from !== activeElementOf(page);
      if (hasMoved) event.preventDefault();
    }),
  );
}

/**
 * An underlying modal may capture Escape on the document, before it reaches our dialog. Really preventing it
 * would also hide it from the controls inside, so the event looks handled only while it is on the document.
 */
export function hideFromDocument(event: KeyboardEvent, page: Document): void {
  const values = { defaultPrevented: true, key: 'Unidentified' };
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(event, name, {
      configurable: true,
      get: () =>
        event.currentTarget === page
          ? value
          : Reflect.get(Object.getPrototypeOf(event) as object, name, event),
    });
  }
}
