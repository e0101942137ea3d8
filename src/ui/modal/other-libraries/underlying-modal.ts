// A host is another library's modal, or a focus trap, below ours. It takes whatever happens in ours
// for something outside itself, to be cancelled or to close for.
import { all, focusedIn, holds, listen, parentOf, windowOf } from '../../dom.js';
import { isTab } from '../focus.js';
import { isTop, isWithin, type Layer } from '../stack.js';
import { optOutOfHosts, wouldCloseRadix } from './known-libraries.js';
import { isDrawn } from './layout.js';

const CANCELLERS = ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'] as const;

/** Whether another library's modal is showing. Ask before `element` opens. */
export function findsHost(element: HTMLElement): boolean {
  const selector = ':is([role=dialog],[role=alertdialog],[aria-modal=true]):not(.rdu-modal)';
  const others = [...element.ownerDocument.querySelectorAll<HTMLElement>(selector)];
  return others.some((other) => !holds(element, other) && isDrawn(other));
}

/** Keeps a host from cancelling the input in our modal, and from closing for it. */
export function withstandHost(layer: Layer): () => void {
  const { element } = layer;
  const page = element.ownerDocument;
  let cancelledTab: { event: Event; from: Element | null } | undefined;

  // A trap listens on the document, where an event passes before it reaches us.
  function disarm(event: Event): void {
    for (const name of CANCELLERS) {
      event[name] = () => {
        const isTrap = event.currentTarget === page && event.eventPhase === Event.CAPTURING_PHASE;
        if (!isTrap) return Event.prototype[name].call(event);
        // One without a role gives itself away by stopping the focus that comes to us.
        layer.hasHost = true;
        if (event.type === 'keydown') cancelledTab = { event, from: focusedIn(page) };
      };
    }
  }

  // A toast or a script's overlay is not in our React tree, whose handlers do this for the rest.
  function keepFromHost(event: Event): void {
    const isIn = (visitor: Element): boolean => event.composedPath().includes(visitor);
    const wouldClose = layer.guests.some(isIn) && wouldCloseRadix(layer, event);
    if (layer.hasHost && (wouldClose || layer.toasts.some(isIn))) event.stopPropagation();
  }

  // A popup that opens on a press gets the release, and the click goes to what holds them both.
  function keepSplitClickFromHost(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const isSplit = event.isTrusted && holds(target, parentOf(element));
    if (layer.hasHost && isSplit) event.stopPropagation();
  }

  function keepUsedEscapeFromHost(event: KeyboardEvent): void {
    if (layer.hasHost && event.key === 'Escape' && event.defaultPrevented) event.stopPropagation();
  }

  return all(
    listen(page.documentElement, ['pointerdown', 'mousedown', 'focusin'], keepFromHost, false),
    listen(page.documentElement, ['keydown'], keepUsedEscapeFromHost, false),
    listen(windowOf(page), ['click'], keepSplitClickFromHost),
    ...(layer.hasHost ? [optOutOfHosts(layer)] : []),
    listen(windowOf(page), ['focusin', 'mousedown', 'touchstart', 'click', 'keydown'], (event) => {
      if (event.type === 'keydown' && !isTab(event as KeyboardEvent)) return;
      const isAtRisk = layer.hasHost || event.type === 'focusin';
      if (isAtRisk && isTop(layer) && isWithin(layer, event)) disarm(event);
    }),
    // A trap that did move the focus is one inside our modal, and is right to cancel the Tab.
    listen(element, ['keydown'], (event) => {
      const hasMoved = cancelledTab?.event === event && cancelledTab.from !== focusedIn(page);
      if (hasMoved) event.preventDefault();
    }),
  );
}

/**
 * A host may capture Escape on the document, before it reaches our dialog. Really preventing it
 * would also hide it from the controls inside, so it looks used only while it is on the document.
 */
export function hideFromDocument(event: KeyboardEvent, page: Document): void {
  const disguise = { defaultPrevented: true, key: 'Unidentified' };
  for (const [name, value] of Object.entries(disguise)) {
    Object.defineProperty(event, name, {
      configurable: true,
      get: () =>
        event.currentTarget === page
          ? value
          : Reflect.get(Object.getPrototypeOf(event) as object, name, event),
    });
  }
}
