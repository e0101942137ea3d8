import { activeElementOf, contains, documentOf, queryAll, selfAndAncestors } from '../dom.js';

/** The elements that can have the focus. */
export const CONTROLS =
  'a[href],button,input,select,textarea,summary,iframe,[tabindex],[contenteditable]';

/** The controls that the user types in. */
export const TEXT_FIELD =
  'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=hidden],[readonly])';

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, keyCode }: { key?: string; keyCode?: number }): boolean {
  return key === 'Tab' || keyCode === 9;
}

/** The elements in `root` that Tab may stop at. Hidden and disabled ones will refuse the focus. */
export function tabStopsIn(root: Element): HTMLElement[] {
  const controls = queryAll<HTMLInputElement>(root, CONTROLS);
  // A radio group is entered at its checked button.
  const answered = new Set(controls.filter(({ checked }) => checked).map(({ name }) => name));
  const isSkipped = ({ type, name, checked }: HTMLInputElement): boolean =>
    type === 'radio' && !checked && answered.has(name);
  return controls.filter(
    (control) => !control.matches('[tabindex="-1"],.rdu-focus-guard') && !isSkipped(control),
  );
}

/** Focuses the first candidate that can take the focus. Returns whether one did. */
export function focusFirst(
  candidates: Iterable<Element | null | undefined>,
  options?: FocusOptions,
): boolean {
  for (const candidate of candidates) {
    (candidate as HTMLElement | null | undefined)?.focus?.(options);
    // Unlike :focus, this also works in a window that is not in front.
    if (candidate && (candidate.getRootNode() as Document).activeElement === candidate) return true;
  }
  return false;
}

/** Focuses an element that is not a control, such as a heading or a panel. */
export function focusContainer(element: HTMLElement | null | undefined): boolean {
  if (element && !element.hasAttribute('tabindex')) element.tabIndex = -1;
  return focusFirst([element]);
}

/** Focuses the title of `dialog`, or else the dialog itself. Enter does nothing there. */
export function focusTitle(dialog: HTMLElement): void {
  if (!focusContainer(dialog.querySelector<HTMLElement>('.rdu-title'))) focusContainer(dialog);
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
  const focused = activeElementOf(documentOf(root));
  if (!focused?.matches('input,select,textarea,button,a')) return;
  if (!contains(root, focused) || focused.closest('.rdu-container')) return;
  // WebKit scrolls to a new focus only later. jsdom cannot scroll at all.
  focused.scrollIntoView?.({ block: 'nearest' });
  const row = queryAll(root, '.rdu-actions').find((each) => each.clientHeight);
  if (!row || row.contains(focused)) return;
  const { top, bottom } = focused.getBoundingClientRect();
  const covering = row.getBoundingClientRect();
  const overlap = bottom + MARGIN_PX - covering.top;
  if (overlap <= MARGIN_PX || top >= covering.bottom) return;
  (scrollerOf(row) ?? documentOf(root).scrollingElement)?.scrollBy(0, overlap);
}

/**
 * If the first focus has scrolled the title of `root` out of sight, scrolls back, and focuses
 * `heading`, or else that title. An `outline` above the title has to be in sight as well.
 */
export function keepTitleInView(
  root: Element,
  heading?: Element | null,
  outline?: Element | null,
): void {
  // An earlier focus, or the last step, may have scrolled it.
  root.scrollTop = 0;
  revealFocus(root);
  const title = root.querySelector('.rdu-title') ?? heading ?? root;
  const topmost = outline ?? title;
  const scroller = scrollerOf(root);
  const top = Math.max(scroller?.getBoundingClientRect().top ?? 0, 0);
  if (topmost.getBoundingClientRect().top >= top - 1) return;
  title.setAttribute('tabindex', '-1');
  focusFirst([heading, title]);
  if (scroller === root) root.scrollTop = 0;
  else topmost.scrollIntoView({ block: 'nearest' });
}
