import { openLayers } from './stack.js';

/** Focuses the first candidate that accepts it. */
export function focusFirst(candidates: Iterable<Element | null | undefined>): void {
  for (const candidate of candidates) {
    (candidate as HTMLElement | null | undefined)?.focus?.();
    // Unlike :focus, this also holds in a window that is not in front.
    if (candidate && (candidate.getRootNode() as Document).activeElement === candidate) return;
  }
}

/** The focused element, then what opened the menus and the modal that it is in. */
export function findOpeners(): Element[] {
  const openers: Element[] = [];
  let opener = document.activeElement;
  while (opener?.shadowRoot?.activeElement) opener = opener.shadowRoot.activeElement;
  while (opener && opener !== document.body && !openers.includes(opener)) {
    openers.push(opener);
    const menu = opener.closest('[role=menu]');
    opener =
      menu &&
      (document.getElementById(menu.getAttribute('aria-labelledby') ?? '') ??
        document.querySelector('[aria-haspopup][aria-expanded=true]'));
  }
  return [...openers, ...(openLayers().at(-1)?.openers ?? [])];
}

/** Returns the focus to an opener, unless the app has put it somewhere since. */
export function returnLostFocus(openers: Element[]): void {
  if (document.activeElement === document.body) focusFirst(openers);
}
