import { contains, findAll, isFloating, selfAndAncestors } from '../../dom.js';
import type { OpenModal } from '../stack.js';
import { CLOSING } from './known-libraries.js';
import { floatingBoxesIn, isShowing } from './layout.js';

/** The ARIA roles of popups that belong to a control. Unlike `dialog`, no banner has one. */
export const ANCHORED_POPUP = '[role=listbox],[role=menu],[role=tooltip],[role=tree]';
/** The ARIA roles of popups. */
export const POPUP = `${ANCHORED_POPUP},[role=dialog],[role=alertdialog]`;
const EXPANDED = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])';

/** What is open in a modal, and may need Escape or an outside click to close. */
interface Popups {
  /** The controls whose popups are open. */
  expanded: Element[];
  /** Libraries' popups. */
  boxes: Element[];
}

/** The libraries' popups that are open in `modal`, wherever they have portalled to. */
export function findPopups({ element, container, overlays }: OpenModal): Popups {
  function floatsInside(popup: Element): boolean {
    const ancestry = selfAndAncestors(popup);
    return ancestry.slice(0, ancestry.indexOf(element)).some(isFloating);
  }
  // The list of a command palette is part of the layout, and always expanded.
  function hasPopup(control: Element): boolean {
    const id = control.getAttribute('aria-controls') ?? '';
    const list = (control.getRootNode() as Document).getElementById(id);
    return !list || !contains(element, list) || floatsInside(list);
  }
  const isClosing = (box: Element): boolean =>
    [box, box.firstElementChild].some((part) => part?.matches(CLOSING));

  const portalled = ([...container.children] as HTMLElement[]).flatMap(floatingBoxesIn);
  const inline = findAll(element, POPUP).filter((popup) => isShowing(popup) && floatsInside(popup));
  return {
    expanded: [element, ...overlays].flatMap((part) => findAll(part, EXPANDED)).filter(hasPopup),
    boxes: [...overlays, ...portalled, ...inline].filter((box) => !isClosing(box)),
  };
}

/** Whether a library's popup is open, which listens for input on the document. */
export function hasLibraryPopup(modal: OpenModal): boolean {
  return Object.values(findPopups(modal)).flat().length > 0;
}

/** The browser's own popovers and pickers that are open in `root`, also in shadow roots. */
export function findNativePopups(root: Element | ShadowRoot): Element[] {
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
