// The browser keeps the focus in a native modal. This does so for one that has left the top layer.
import { combine, findAll, activeElementOf, contains, listen, windowOf } from '../../dom.js';
import { focusFirst, isTab, tabStopsIn } from '../focus.js';
import { isTop, type OpenModal } from '../stack.js';
import { closestFixed } from './layout.js';

/** Keeps the focus in a modal and its overlays. */
export interface FocusTrap {
  /** Call this when the overlays have changed. */
  refresh(): void;
  stop(): void;
}

/** Starts keeping the focus. `mayHaveFocus` says whether an element outside the modal may have it. */
export function trapFocus(
  modal: OpenModal,
  mayHaveFocus: (element: Element) => boolean,
): FocusTrap {
  const { element } = modal;
  const page = element.ownerDocument;
  const view = windowOf(page);
  const parts = (): HTMLElement[] => [element, ...modal.overlays, ...modal.toasts];
  const madeInert = new Set<HTMLElement>();
  let lastFocused = activeElementOf(page);
  let tab: { isBackwards: boolean; scroll: ScrollToOptions } | undefined;

  /** Focuses the part after the one that contains `from`, and after the last part the first. */
  function focusNextPart(from: Element | null, isBackwards: boolean): void {
    const order = isBackwards ? parts().reverse() : parts();
    const next = order.findIndex((part) => contains(part, from)) + 1;
    const stops = [...order.slice(next), ...order.slice(0, next)].flatMap((part) =>
      isBackwards ? tabStopsIn(part).reverse() : tabStopsIn(part),
    );
    focusFirst([...stops, element]);
  }

  /** A focus trap below would pull the focus to `other` again and again, unless that is inert. */
  function makeInert(other: HTMLElement | undefined): void {
    if (!other || other.inert || other.matches('.rdu-modal')) return;
    if (parts().some((part) => contains(other, part))) return;
    other.inert = true;
    madeInert.add(other);
  }

  function removeInert(other: HTMLElement): void {
    other.inert = false;
    madeInert.delete(other);
  }

  function onFocusIn(event: FocusEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    if (!isTop(modal) || guards.includes(target)) return;
    if (contains(element, target) || mayHaveFocus(target)) {
      const from = lastFocused;
      lastFocused = target;
      // A toaster hands the focus back to where it came from, which would make Tab skip the rest.
      const leavesToast = modal.toasts.some(
        (toast) => contains(toast, from) && !contains(toast, target),
      );
      if (tab && leavesToast) focusNextPart(from, tab.isBackwards);
      return;
    }
    event.stopPropagation();
    makeInert(target);
    if (tab) view.scrollTo(tab.scroll);
    if (tab || !focusFirst([lastFocused])) focusNextPart(lastFocused, !!tab?.isBackwards);
  }

  // Tab reaches one of these empty elements before it can leave the dialog.
  const guards = [true, false].map((isStart) => {
    const focusGuard = page.createElement('span');
    focusGuard.className = 'rdu-focus-guard';
    focusGuard.tabIndex = 0;
    focusGuard.onfocus = () => {
      const stops = tabStopsIn(element);
      // A Tab in a frame, or in the browser's own controls, is not heard here.
      if (tab) focusNextPart(lastFocused, tab.isBackwards);
      else focusFirst([...(isStart ? stops : stops.reverse()), element]);
    };
    element[isStart ? 'prepend' : 'append'](focusGuard);
    return focusGuard as HTMLElement;
  });

  return {
    refresh() {
      for (const other of madeInert)
        if (parts().some((part) => contains(other, part))) removeInert(other);
      makeInert(closestFixed(modal.openers.find((opener) => !opener.closest('.rdu-modal'))));
    },
    stop: combine(
      listen(view, ['focusin'], onFocusIn),
      listen(view, ['keydown'], (event) => {
        const scroll = { left: view.scrollX, top: view.scrollY, behavior: 'instant' } as const;
        tab = isTab(event) ? { isBackwards: event.shiftKey, scroll } : undefined;
      }),
      listen(view, ['keyup', 'pointerdown'], () => (tab = undefined)),
      // The key comes up in a frame, if Tab has led into one.
      listen(view, ['blur'], () => (tab = undefined), false),
      () => guards.forEach((focusGuard) => focusGuard.remove()),
      () => madeInert.forEach(removeInert),
    ),
  };
}

const FOCUS_TAKERS = [
  '[autofocus]',
  ':is([role=listbox],[role=menu],[role=grid],[role=tree]) [tabindex="0"]',
  ':is([role=listbox],[role=menu])[tabindex]',
];

/**
 * The first overlay may have tried to take the focus while it was still inert. This gives it the
 * focus after all, unless the user is typing, or it is nothing that they have asked for.
 */
export function moveFocusToOverlay({ element, overlays }: OpenModal): void {
  const page = element.ownerDocument;
  const focused = activeElementOf(page);
  if (overlays.some((overlay) => contains(overlay, focused))) return;
  const { innerWidth, innerHeight } = windowOf(page);
  const covers = (overlay: HTMLElement): boolean =>
    overlay.offsetWidth > 0.9 * innerWidth && overlay.offsetHeight > 0.9 * innerHeight;
  const within = (selector: string): HTMLElement[] =>
    overlays.flatMap((it) => findAll(it, selector));
  const isOverlay = overlays.some(covers);
  if (focused?.matches('[aria-activedescendant],input[role=combobox]')) return;
  if (focused?.matches('input,textarea,[contenteditable]') && !isOverlay) return;

  const panels = isOverlay ? overlays : within('[role=dialog]');
  focusFirst([
    ...FOCUS_TAKERS.flatMap(within),
    ...panels.flatMap((panel) => [...tabStopsIn(panel), panel]),
  ]);
}
