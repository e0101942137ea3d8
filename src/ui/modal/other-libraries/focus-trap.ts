// What the browser did for a native modal, and no longer does for one that has stepped aside.
import { all, findAll, focusedIn, holds, listen, windowOf } from '../../dom.js';
import { focusFirst, isTab, tabStopsIn } from '../focus.js';
import { isTop, type Layer } from '../stack.js';
import { closestFixed } from './layout.js';

/** Keeps the focus in a modal and its guests. */
export interface FocusKeeper {
  /** Call this when the guests have changed. */
  refresh(): void;
  stop(): void;
}

/** Starts keeping the focus. `isWelcome` says whether an element outside the modal may have it. */
export function containFocus(layer: Layer, isWelcome: (element: Element) => boolean): FocusKeeper {
  const { element } = layer;
  const page = element.ownerDocument;
  const view = windowOf(page);
  const parts = (): HTMLElement[] => [element, ...layer.guests, ...layer.toasts];
  const silenced = new Set<HTMLElement>();
  let lastFocused = focusedIn(page);
  let tab: { isBackwards: boolean; scroll: ScrollToOptions } | undefined;

  /** Moves on from the part that holds `from` to the next, round and round. */
  function moveOn(from: Element | null, isBackwards: boolean): void {
    const order = isBackwards ? parts().reverse() : parts();
    const next = order.findIndex((part) => holds(part, from)) + 1;
    const stops = [...order.slice(next), ...order.slice(0, next)].flatMap((part) =>
      isBackwards ? tabStopsIn(part).reverse() : tabStopsIn(part),
    );
    focusFirst([...stops, element]);
  }

  /** A focus trap below would pull the focus to `other` again and again, unless that is inert. */
  function silence(other: HTMLElement | undefined): void {
    if (!other || other.inert || other.matches('.rdu-modal')) return;
    if (parts().some((part) => holds(other, part))) return;
    other.inert = true;
    silenced.add(other);
  }

  function wake(other: HTMLElement): void {
    other.inert = false;
    silenced.delete(other);
  }

  function onFocusIn(event: FocusEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    if (!isTop(layer) || edges.includes(target)) return;
    if (holds(element, target) || isWelcome(target)) {
      const from = lastFocused;
      lastFocused = target;
      // A toaster hands the focus back to where it came from, which would make Tab skip the rest.
      const leavesToast = layer.toasts.some((toast) => holds(toast, from) && !holds(toast, target));
      if (tab && leavesToast) moveOn(from, tab.isBackwards);
      return;
    }
    event.stopPropagation();
    silence(target);
    if (tab) view.scrollTo(tab.scroll);
    if (tab || !focusFirst([lastFocused])) moveOn(lastFocused, !!tab?.isBackwards);
  }

  // Tab meets these before it can leave the dialog.
  const edges = [true, false].map((isStart) => {
    const edge = page.createElement('span');
    edge.className = 'rdu-edge';
    edge.tabIndex = 0;
    edge.onfocus = () => {
      const stops = tabStopsIn(element);
      // A Tab in a frame, or in the browser's own controls, is not heard here.
      if (tab) moveOn(lastFocused, tab.isBackwards);
      else focusFirst([...(isStart ? stops : stops.reverse()), element]);
    };
    element[isStart ? 'prepend' : 'append'](edge);
    return edge as HTMLElement;
  });

  return {
    refresh() {
      for (const other of silenced) if (parts().some((part) => holds(other, part))) wake(other);
      silence(closestFixed(layer.openers.find((opener) => !opener.closest('.rdu-modal'))));
    },
    stop: all(
      listen(view, ['focusin'], onFocusIn),
      listen(view, ['keydown'], (event) => {
        const scroll = { left: view.scrollX, top: view.scrollY, behavior: 'instant' } as const;
        tab = isTab(event) ? { isBackwards: event.shiftKey, scroll } : undefined;
      }),
      listen(view, ['keyup', 'pointerdown'], () => (tab = undefined)),
      // The key comes up in a frame, if Tab has led into one.
      listen(view, ['blur'], () => (tab = undefined), false),
      () => edges.forEach((edge) => edge.remove()),
      () => silenced.forEach(wake),
    ),
  };
}

const FOCUS_TAKERS = [
  '[autofocus]',
  ':is([role=listbox],[role=menu],[role=grid],[role=tree]) [tabindex="0"]',
  ':is([role=listbox],[role=menu])[tabindex]',
];

/**
 * The first guest may have tried to take the focus while it was still inert. This gives it the
 * focus after all, unless the user is typing, or it is nothing that they have asked for.
 */
export function handOverFocus({ element, guests }: Layer): void {
  const page = element.ownerDocument;
  const focused = focusedIn(page);
  if (guests.some((guest) => holds(guest, focused))) return;
  const { innerWidth, innerHeight } = windowOf(page);
  const covers = (guest: HTMLElement): boolean =>
    guest.offsetWidth > 0.9 * innerWidth && guest.offsetHeight > 0.9 * innerHeight;
  const within = (selector: string): HTMLElement[] => guests.flatMap((it) => findAll(it, selector));
  const isOverlay = guests.some(covers);
  if (focused?.matches('[aria-activedescendant],input[role=combobox]')) return;
  if (focused?.matches('input,textarea,[contenteditable]') && !isOverlay) return;

  const panels = isOverlay ? guests : within('[role=dialog]');
  focusFirst([
    ...FOCUS_TAKERS.flatMap(within),
    ...panels.flatMap((panel) => [...tabStopsIn(panel), panel]),
  ]);
}
