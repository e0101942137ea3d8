import { focusedIn } from './dom.js';
import { OPEN_MENU_BUTTONS } from './libraries.js';
import { openLayers } from './stack.js';

const CONTROLS = 'a[href],button,input,select,textarea,summary,iframe,[tabindex],[contenteditable]';

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, keyCode }: { key?: string; keyCode?: number }): boolean {
  return key === 'Tab' || keyCode === 9;
}

/** The elements in `root` that Tab may stop at. Hidden and disabled ones will refuse the focus. */
export function tabStopsIn(root: Element): HTMLElement[] {
  const controls = [...root.querySelectorAll<HTMLInputElement>(CONTROLS)];
  // A radio group is entered at its checked button.
  const isPassedOver = ({ type, name, checked }: HTMLInputElement): boolean =>
    type === 'radio' && !checked && controls.some((other) => other.name === name && other.checked);
  return controls.filter(
    (control) => !control.matches('[tabindex="-1"],.rdu-edge') && !isPassedOver(control),
  );
}

/** Focuses the first candidate that accepts it, and says whether one did. */
export function focusFirst(candidates: Iterable<Element | null | undefined>): boolean {
  for (const candidate of candidates) {
    (candidate as HTMLElement | null | undefined)?.focus?.();
    // Unlike :focus, this also holds in a window that is not in front.
    if (candidate && (candidate.getRootNode() as Document).activeElement === candidate) return true;
  }
  return false;
}

/** The focused element, then what opened the menus and the modal that it is in. */
export function findOpeners(page: Document): Element[] {
  const openers: Element[] = [];
  let opener = focusedIn(page);
  while (opener && opener !== page.body && !openers.includes(opener)) {
    openers.push(opener);
    opener = buttonOfMenuAround(opener);
  }
  return [...openers, ...(openLayers(page).at(-1)?.openers ?? [])];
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
