// Workarounds for named libraries. The other files in this folder use only layout and ARIA.
import { contains, findAll, findByAttribute, listen, windowOf } from '../../dom.js';
import type { OpenModal } from '../stack.js';

/** A body whose scrollbar Radix, or MUI, has hidden. The stylesheet has the same selector. */
export const LOCKED_BY_OTHERS = '[data-scroll-locked],[style*="overflow: hidden"]';

/** A popup that is only playing its exit: in Radix and Zag, Base UI, React Aria and Ant Design. */
export const CLOSING =
  '[data-state=closed]:not(button),[data-ending-style],[data-exiting],[class*="-leave"]';

/** Consent banners have no role of their own, but nearly all name themselves. */
export const COOKIE_BANNER = /cookie|consent|gdpr|onetrust|usercentrics|didomi/i;

/** With these attributes, React Aria leaves our modal enabled and its own open, and Mantine ignores Escape in ours. */
const OPT_OUTS = ['data-react-aria-top-layer', 'data-mantine-escape-popover'];

/** Zag (Chakra, Ark) sends these cancelable events before it closes a layer, a frame after the input. */
const ZAG_EVENTS = ['pointerdown.outside', 'focus.outside'] as unknown as 'click'[];

/** Keeps the libraries that have an opt-out from disabling our modal or closing their own. */
export function optOutOfLibraries(modal: OpenModal): () => void {
  const { element } = modal;
  const view = windowOf(element);
  OPT_OUTS.forEach((name) => element.setAttribute(name, ''));
  const stopListening = listen(view, ZAG_EVENTS, (event) => {
    const isOurs = (part: Element): boolean => contains(part, event.target as Element);
    if (![element, ...modal.overlays].some(isOurs)) event.preventDefault();
  });
  return () => view.requestAnimationFrame(() => view.requestAnimationFrame(stopListening));
}

const RADIX_LIST = '[data-state=open][role=listbox],[data-state=open][role=menu]';
const RADIX_LAYER = `${RADIX_LIST},[data-state=open][role$=dialog]:not(dialog),[data-state$=-open][data-side]`;

/**
 * Whether Radix would take an event in our modal as outside its top layer, and close that layer. Radix
 * listens on the document, so it has to hear the event if a layer of its own is open in ours.
 * Only selects and menus keep a press from the layers below them, and a popover also closes when
 * the focus leaves it.
 */
export function wouldCloseRadix(
  { element, overlays }: OpenModal,
  event: { type: string },
): boolean {
  const own = event.type === 'pointerdown' ? RADIX_LIST : RADIX_LAYER;
  return (
    findByAttribute(element.ownerDocument, ['data-state'], RADIX_LAYER).length > 0 &&
    ![element, ...overlays].some((part) => findAll(part, own).length)
  );
}
