// The browser keeps the focus in a native modal. This does so for one that has left the top layer.
import { activeElementOf, combine, contains, findAll, listen, windowOf } from '../../dom.js';
import {
  focusContainer,
  focusFirst,
  focusTitle,
  isTab,
  tabStopsIn,
  TEXT_FIELD,
} from '../../frame/focus.js';
import { isTop, type OpenModal } from '../stack.js';
import type { Candidate } from './admission.js';
import { closestFixed, coversWindow, visiblePartsOf } from './layout.js';

/** Keeps the focus in a modal and its overlays. */
export interface FocusTrap {
  /** Call this when the overlays have changed. */
  refresh(): void;
  stop(): void;
}

/**
 * Who has taken the focus out of the modal: an overlay, which may keep it; the script of a box that
 * has just appeared and was refused; or the page, where a screen reader's cursor may have gone.
 */
export type FocusOwner = 'overlay' | 'script' | 'page';

/** An underlying focus trap pulls the focus back at most this long after it moved. */
const PULL_BACK_MS = 100;

/** Starts keeping the focus. `ownerOf` classifies a focused element outside the modal. */
export function trapFocus(modal: OpenModal, ownerOf: (element: Element) => FocusOwner): FocusTrap {
  const { element } = modal;
  const page = element.ownerDocument;
  const view = windowOf(page);
  const parts = (): HTMLElement[] => [element, ...modal.overlays, ...modal.toasts];
  const madeInert = new Set<HTMLElement>();
  let lastFocused = activeElementOf(page);
  let lastMovedAt = Date.now();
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
    const owner = contains(element, target) || !modal.hasLeftTopLayer ? 'overlay' : ownerOf(target);
    if (owner === 'overlay') {
      const from = lastFocused;
      lastFocused = target;
      lastMovedAt = Date.now();
      // A toaster hands the focus back to where it came from, which would make Tab skip the rest.
      const leavesToast = modal.toasts.some(
        (toast) => contains(toast, from) && !contains(toast, target),
      );
      if (tab && leavesToast) focusNextPart(from, tab.isBackwards);
      return;
    }
    event.stopPropagation();
    makeInert(target);
    if (tab) {
      view.scrollTo(tab.scroll);
      return focusNextPart(lastFocused, tab.isBackwards);
    }
    // A screen reader moves the focus to the control that it reads, and then sends Enter there. So
    // the focus goes back to a control of ours only if a script has taken it away.
    const isPulledBack = modal.hasUnderlyingModal && Date.now() - lastMovedAt < PULL_BACK_MS;
    const isByScript = owner === 'script' || isPulledBack;
    if (!isByScript || !focusFirst([lastFocused])) focusTitle(element);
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

const LIST_PARTS = [
  ':is([role=listbox],[role=menu],[role=grid],[role=tree]) [tabindex="0"]',
  ':is([role=listbox],[role=menu])[tabindex]',
];

/**
 * The first overlay may have tried to take the focus while it was still inert. This gives it the
 * focus after all, unless the user is typing. A button gets the focus only in an overlay that the
 * user has asked for, because the next Enter may have been meant for the modal.
 */
export function moveFocusToOverlay({ element }: OpenModal, candidates: Candidate[]): void {
  const focused = activeElementOf(element.ownerDocument);
  const overlays = candidates.map(({ box }) => box);
  if (overlays.some((overlay) => contains(overlay, focused))) return;
  const within = (selector: string): HTMLElement[] =>
    overlays.flatMap((overlay) => findAll(overlay, selector));
  const wasRequested = candidates.some((it) => it.wasRequested && !it.wasDuringAction);
  const isBlocking = overlays.flatMap(visiblePartsOf).some(coversWindow);
  const fields = within(TEXT_FIELD);
  const dialogs = within('[role$=dialog]');
  const isTyping = focused?.matches(`${TEXT_FIELD},iframe`);

  // A command palette has a field and a list, and may be opened by a shortcut while typing.
  const mayBePalette = wasRequested && (isTyping || within('[role=listbox]').length > 0);
  if (mayBePalette && !within('[role=grid]').length && focusFirst(fields)) return;
  if (focused?.matches('[aria-activedescendant],input[role=combobox]')) return;
  if (isTyping && !isBlocking) return;

  const lists = LIST_PARTS.flatMap(within);
  if (wasRequested) {
    const panels = isBlocking ? overlays : dialogs;
    focusFirst([
      ...within('[autofocus]'),
      ...lists,
      ...panels.flatMap((it) => [...tabStopsIn(it), it]),
    ]);
  } else if (!focusFirst(lists) && (isBlocking || within('[aria-modal=true]').length)) {
    if (!focusFirst([...fields, ...within('iframe')]))
      focusContainer(dialogs[0] ?? overlays.at(-1));
  }
}
