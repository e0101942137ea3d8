// Where the focus goes when a modal closes: to its opener, to the button of the opener's menu, or
// to a control near where the opener was.
import { activeElementOf, isFloating, selfAndAncestors } from '../dom.js';
import { CONTROLS, focusFirst, tabStopsIn } from './focus.js';

/** How long after closing the removal of the opener still counts as the result of the answer. */
const REMOVAL_MS = 30_000;

/** The button of a menu that is open. Ant Design's says so only with a class. */
const OPEN_MENU_BUTTONS = [
  '[aria-haspopup][aria-expanded=true]',
  '.ant-dropdown-open,[class*="-dropdown-open"]',
];

/** The places that the focus may return to. Read them before the modal opens. */
export interface FocusOrigin {
  /** The focused element, then what opened the menus and the modal that it is in. */
  readonly openers: Element[];
  /** The opener, or the button of its menu. */
  readonly anchor: Element | undefined;
  /** The siblings of `anchor` and of its ancestors, nearest first. */
  readonly neighbours: Element[];
  /** The path of the page. On another page, nothing is near where the opener was. */
  readonly path: string;
}

/** Records where the focus is now. `earlierOpeners` are those of the modal that is open already. */
export function readFocusOrigin(page: Document, earlierOpeners: Element[] = []): FocusOrigin {
  const openers: Element[] = [];
  let opener = activeElementOf(page);
  while (opener && opener !== page.body && !openers.includes(opener)) {
    openers.push(opener);
    opener = buttonOfMenuAround(opener);
  }
  const anchor = openers.at(-1);
  // The children of the body are portals and scripts, which are near nothing.
  const neighbours = selfAndAncestors(anchor)
    .filter((each) => !each.matches('html,body,body > :not(:focus),.rdu-modal'))
    .flatMap((each) => [each.nextElementSibling, each.previousElementSibling])
    .filter((each) => each !== null);
  return {
    openers: [...openers, ...earlierOpeners],
    anchor,
    neighbours,
    path: page.location?.pathname,
  };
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
  const candidates = menu && [
    root.getElementById(menu.getAttribute('aria-labelledby') ?? ''),
    ...OPEN_MENU_BUTTONS.map((selector) => root.querySelector(selector)),
  ];
  // Bootstrap's menu has no role. It floats, and follows its button.
  const plainMenu = item.closest('[aria-expanded] + *');
  const toggle = plainMenu && isFloating(plainMenu) ? plainMenu.previousElementSibling : null;
  return candidates?.find(Boolean) ?? toggle;
}

/** Returns the focus to an opener or a neighbour, unless the app has put it somewhere since. */
export function returnLostFocus(page: Document, origin: FocusOrigin): void {
  if (page.activeElement !== page.body || focusFirst(origin.openers)) return;
  if (origin.anchor?.isConnected || page.location?.pathname !== origin.path) return;
  for (const neighbour of origin.neighbours.filter(({ isConnected }) => isConnected)) {
    const controls = neighbour.matches(CONTROLS) ? [neighbour] : tabStopsIn(neighbour);
    if (focusFirst(controls, { preventScroll: true })) return;
  }
}

const removalObservers = /* @__PURE__ */ new WeakMap<Element, IntersectionObserver>();

/**
 * A deleted row usually goes after the modal has closed, when its request returns. Browsers fire no
 * event when the focused element is removed, but an IntersectionObserver reports it.
 * That observer needs no timer or listener, and is collected together with the opener.
 */
export function watchOpenerRemoval(page: Document, origin: FocusOrigin): void {
  const { anchor } = origin;
  if (!anchor || activeElementOf(page) !== anchor) return;
  const deadline = Date.now() + REMOVAL_MS;
  const observer = new IntersectionObserver(() => {
    if (anchor.isConnected) return;
    observer.disconnect();
    if (Date.now() < deadline) returnLostFocus(page, origin);
  });
  removalObservers.get(anchor)?.disconnect();
  removalObservers.set(anchor, observer);
  observer.observe(anchor);
}
