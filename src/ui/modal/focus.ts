import { selfAndAncestors, activeElementOf, contains } from '../dom.js';
import { OPEN_MENU_BUTTONS } from './other-libraries/known-libraries.js';
import { openModals } from './stack.js';

const CONTROLS = 'a[href],button,input,select,textarea,summary,iframe,[tabindex],[contenteditable]';

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, keyCode }: { key?: string; keyCode?: number }): boolean {
  return key === 'Tab' || keyCode === 9;
}

/** The elements in `root` that Tab may stop at. Hidden and disabled ones will refuse the focus. */
export function tabStopsIn(root: Element): HTMLElement[] {
  const controls = [...root.querySelectorAll<HTMLInputElement>(CONTROLS)];
  // A radio group is entered at its checked button.
  const isSkipped = ({ type, name, checked }: HTMLInputElement): boolean =>
    type === 'radio' && !checked && controls.some((other) => other.name === name && other.checked);
  return controls.filter(
    (control) => !control.matches('[tabindex="-1"],.rdu-focus-guard') && !isSkipped(control),
  );
}

/** Focuses the first candidate that can take the focus. Returns whether one did. */
export function focusFirst(candidates: Iterable<Element | null | undefined>): boolean {
  for (const candidate of candidates) {
    (candidate as HTMLElement | null | undefined)?.focus?.();
    // Unlike :focus, this also works in a window that is not in front.
    if (candidate && (candidate.getRootNode() as Document).activeElement === candidate) return true;
  }
  return false;
}

/** The focused element, then what opened the menus and the modal that it is in. */
export function findOpeners(page: Document): Element[] {
  const openers: Element[] = [];
  let opener = activeElementOf(page);
  while (opener && opener !== page.body && !openers.includes(opener)) {
    openers.push(opener);
    opener = buttonOfMenuAround(opener);
  }
  return [...openers, ...(openModals(page).at(-1)?.openers ?? [])];
}

function buttonOfMenuAround(item: Element): Element | null {
  const root = item.getRootNode() as Document;
  const popover = item.closest('[popover]:not(dialog)');
  if (popover) {
    const buttons = [...root.querySelectorAll('[popovertarget],[commandfor]')];
    const opens = (button: Element): boolean =>
      (button.getAttribute('popovertarget') ?? button.getAttribute('commandfor')) === popover.id;
    const button = buttons.find((each) => opens(each) && !popover.contains(each));
    if (button) return button;
  }
  const menu = item.closest('[role=menu]');
  if (!menu) return null;
  const candidates = [
    root.getElementById(menu.getAttribute('aria-labelledby') ?? ''),
    ...OPEN_MENU_BUTTONS.map((selector) => root.querySelector(selector)),
  ];
  return candidates.find(Boolean) ?? null;
}

/** Returns the focus to an opener, unless the app has put it somewhere since. */
export function returnLostFocus(page: Document, openers: Element[]): void {
  if (page.activeElement === page.body) focusFirst(openers);
}

/** Room for a focus ring. */
const MARGIN_PX = 6;

function scrollerOf(element: Element): HTMLElement | undefined {
  return selfAndAncestors(element).find(
    (each) =>
      each.scrollHeight > each.clientHeight && /auto|scroll/.test(getComputedStyle(each).overflowY),
  );
}

/** Scrolls the focused control in `root` into sight, and out from under the row of buttons. */
export function revealFocus(root: Element): void {
  const focused = activeElementOf(root.ownerDocument);
  if (!focused?.matches('input,select,textarea,button,a')) return;
  if (!contains(root, focused) || focused.closest('.rdu-container')) return;
  // WebKit scrolls to a new focus only later. jsdom cannot scroll at all.
  focused.scrollIntoView?.({ block: 'nearest' });
  const row = [...root.querySelectorAll('.rdu-actions')].find((each) => each.clientHeight);
  if (!row || row.contains(focused)) return;
  const { top, bottom } = focused.getBoundingClientRect();
  const covering = row.getBoundingClientRect();
  const overlap = bottom + MARGIN_PX - covering.top;
  if (overlap <= MARGIN_PX || top >= covering.bottom) return;
  (scrollerOf(row) ?? root.ownerDocument.scrollingElement)?.scrollBy(0, overlap);
}

/**
 * If the first focus has scrolled the title of `root` out of sight, scrolls back, and focuses
 * `heading`, or else that title.
 */
export function keepTitleInView(root: Element, heading?: Element | null): void {
  // An earlier focus, or the last step, may have scrolled it.
  root.scrollTop = 0;
  revealFocus(root);
  const title = root.querySelector('.rdu-title') ?? heading ?? root;
  const scroller = scrollerOf(root);
  const top = Math.max(scroller?.getBoundingClientRect().top ?? 0, 0);
  if (title.getBoundingClientRect().top >= top - 1) return;
  title.setAttribute('tabindex', '-1');
  focusFirst([heading, title]);
  if (scroller === root) root.scrollTop = 0;
  else title.scrollIntoView({ block: 'nearest' });
}
