const RADIX_LIST = '[data-state=open][role=listbox],[data-state=open][role=menu]';
const RADIX_LAYER = `${RADIX_LIST},[data-state=open][role$=dialog]:not(dialog)`;

/** Whether a popover of the browser's own is open in `element`, which Escape will close. */
export function hasNativePopup(element: HTMLElement): boolean {
  return !!element.showPopover && !!element.querySelector(':popover-open:not([popover=manual])');
}

/** Whether a select, menu or popover is open in `element`, which a click outside it will close. */
export function hasPopup(element: HTMLElement): boolean {
  return (
    hasNativePopup(element) ||
    !!element.querySelector(
      '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]',
    )
  );
}

/**
 * Whether Radix would take an event in `element` as outside its top layer, and close that. Radix
 * listens on the document, so it has to hear the event if a layer of its own is open in ours.
 * Only selects and menus keep a press from the layers below them, and a popover also closes when
 * the focus leaves it.
 */
export function wouldCloseRadix(element: HTMLElement, event: { type: string }): boolean {
  return (
    !!document.querySelector(RADIX_LAYER) &&
    !element.querySelector(event.type === 'pointerdown' ? RADIX_LIST : RADIX_LAYER)
  );
}
