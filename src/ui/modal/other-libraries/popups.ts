import { ancestryOf, findAll, holds } from '../../dom.js';
import type { Layer } from '../stack.js';
import { CLOSING } from './known-libraries.js';
import { floatingBoxesIn, isDrawn, isFloating } from './layout.js';

/** What ARIA says of a popup. */
export const POPUP = '[role=listbox],[role=menu],[role=tooltip],[role=dialog],[role=tree]';
const EXPANDED = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])';

/** What is open in a modal, and may want an Escape or a click outside for itself. */
interface Popups {
  /** The controls whose popups are open. */
  expanded: Element[];
  /** Libraries' popups. */
  boxes: Element[];
}

/** The libraries' popups that are open in `layer`, wherever they have portalled to. */
export function findPopups({ element, container, guests }: Layer): Popups {
  function floatsInside(popup: Element): boolean {
    const ancestry = ancestryOf(popup);
    return ancestry.slice(0, ancestry.indexOf(element)).some(isFloating);
  }
  // The list of a command palette is part of the layout, and always expanded.
  function hasPopup(control: Element): boolean {
    const id = control.getAttribute('aria-controls') ?? '';
    const list = (control.getRootNode() as Document).getElementById(id);
    return !list || !holds(element, list) || floatsInside(list);
  }
  const isClosing = (box: Element): boolean =>
    [box, box.firstElementChild].some((part) => part?.matches(CLOSING));

  const portalled = ([...container.children] as HTMLElement[]).flatMap(floatingBoxesIn);
  const inline = findAll(element, POPUP).filter((popup) => isDrawn(popup) && floatsInside(popup));
  return {
    expanded: [element, ...guests].flatMap((part) => findAll(part, EXPANDED)).filter(hasPopup),
    boxes: [...guests, ...portalled, ...inline].filter((box) => !isClosing(box)),
  };
}

/** Whether a library's popup is open, which needs to hear of input on the document. */
export function hasLibraryPopup(layer: Layer): boolean {
  return Object.values(findPopups(layer)).flat().length > 0;
}

/** The browser's own popovers and pickers that are open in `root`, also in shadow roots. */
function findNativePopups(root: Element | ShadowRoot): Element[] {
  const selectors = [':popover-open:not([popover=manual])', ':is(select,input):open'];
  const shadowRoots = [...root.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []);
  return [
    ...selectors.flatMap((selector) => {
      try {
        return [...root.querySelectorAll(selector)];
      } catch {
        // A browser that does not know the selector.
        return [];
      }
    }),
    ...shadowRoots.flatMap(findNativePopups),
  ];
}

/** Decides, for one kind of input, whether it belongs to a popup or to the modal. */
export interface Referee {
  /** Ask before anything has handled `event`. `others` may want it as a popup would. */
  isTaken(event: Event, others?: Element[]): boolean;
  /** The user has done something else, which may have opened the same popup again. */
  reset(): void;
}

/** Creates a referee. Each popup gets its chance; if it lets that pass, the next is the modal's. */
export function createReferee(layer: Layer): Referee {
  let last: { event: Event; open: Element[]; expanded: number } | undefined;
  return {
    isTaken(event, others = []) {
      const { expanded, boxes } = findPopups(layer);
      const open = [...expanded, ...boxes, ...findNativePopups(layer.element), ...others];
      const before = last;
      last = { event, open, expanded: expanded.length };
      if (!before || open.some((popup) => !before.open.includes(popup))) return open.length > 0;
      // The last one went to good use if it closed a submenu, or if the popup said that it did.
      const wasUsed = expanded.length < before.expanded || before.event.defaultPrevented;
      const haveNativeClosed = open.length < before.open.length && !boxes.length;
      return (wasUsed && expanded.length > 0) || (haveNativeClosed && open.length > 0);
    },
    reset() {
      last = undefined;
    },
  };
}
