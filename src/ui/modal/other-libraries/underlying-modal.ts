// An underlying modal is another library's modal or focus trap below ours. It treats input in our
// modal as input outside itself, so it would cancel that input or close.
import { combine, activeElementOf, contains, listen, parentOf, windowOf } from '../../dom.js';
import { isTab } from '../focus.js';
import { isTop, isWithin, type OpenModal } from '../stack.js';
import { optOutOfLibraries, wouldCloseRadix } from './known-libraries.js';
import { isShowing } from './layout.js';

const CANCELLERS = ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'] as const;

/** Whether another library's modal is showing. Call it before `element` opens. */
export function detectUnderlyingModal(element: HTMLElement): boolean {
  const selector = ':is([role=dialog],[role=alertdialog],[aria-modal=true]):not(.rdu-modal)';
  const others = [...element.ownerDocument.querySelectorAll<HTMLElement>(selector)];
  return others.some((other) => !contains(element, other) && isShowing(other));
}

/** Keeps an underlying modal from cancelling the input in ours, and from closing because of it. */
export function shieldFromUnderlyingModal(modal: OpenModal): () => void {
  const { element } = modal;
  const page = element.ownerDocument;
  let cancelledTab: { event: Event; from: Element | null } | undefined;

  // A focus trap captures events on the document, before they reach our modal.
  function ignoreCancellationByTrap(event: Event): void {
    for (const name of CANCELLERS) {
      event[name] = () => {
        const isTrap = event.currentTarget === page && event.eventPhase === Event.CAPTURING_PHASE;
        if (!isTrap) return Event.prototype[name].call(event);
        // A focus trap without a role is detected when it cancels `focusin`.
        modal.hasUnderlyingModal = true;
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
    if (modal.hasUnderlyingModal && isSplit) event.stopPropagation();
  }

  function stopHandledEscape(event: KeyboardEvent): void {
    if (modal.hasUnderlyingModal && event.key === 'Escape' && event.defaultPrevented)
      event.stopPropagation();
  }

  return combine(
    listen(page.documentElement, ['pointerdown', 'mousedown', 'focusin'], stopOverlayInput, false),
    listen(page.documentElement, ['keydown'], stopHandledEscape, false),
    listen(windowOf(page), ['click'], stopSplitClick),
    ...(modal.hasUnderlyingModal ? [optOutOfLibraries(modal)] : []),
    listen(windowOf(page), ['focusin', 'mousedown', 'touchstart', 'click', 'keydown'], (event) => {
      if (event.type === 'keydown' && !isTab(event as KeyboardEvent)) return;
      const isAtRisk = modal.hasUnderlyingModal || event.type === 'focusin';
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
