import type { DialogHTMLAttributes, SyntheticEvent } from 'react';
import { handleEscape, isComposing } from './escape.js';
import { wouldCloseRadix } from './popups.js';
import type { Layer } from './stack.js';

/**
 * React bubbles events out of a portal, to the row, form or menu that rendered it. This stops that
 * alone: the click-away listeners of the popups inside still hear the event on the document.
 */
function keepFromAncestors(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** Another library's scroll lock cancels the scrolling that it hears of on the document. */
function keepFromDocument(event: SyntheticEvent): void {
  event.stopPropagation();
}

function keepFromRadix(event: SyntheticEvent<HTMLElement>): void {
  keepFromAncestors(event);
  if (wouldCloseRadix(event.currentTarget, event)) event.stopPropagation();
}

/** The `<dialog>`'s React handlers, which run after those of everything inside it. */
export function handlersOf(layer: Layer): DialogHTMLAttributes<HTMLDialogElement> {
  const isOurs = ({ target }: SyntheticEvent): boolean =>
    (target as Element).closest('dialog') === layer.element;

  return {
    onClick: keepFromAncestors,
    onDoubleClick: keepFromAncestors,
    onCancel: keepFromAncestors,
    onClose: keepFromAncestors,
    onWheel: keepFromDocument,
    onTouchMove: keepFromDocument,
    onPointerDown: keepFromRadix,
    onFocus: keepFromRadix,
    onKeyDown(event) {
      keepFromAncestors(event);
      if (event.key === 'Enter' && isComposing(event.nativeEvent)) event.preventDefault();
      if (isOurs(event)) handleEscape(layer, event.nativeEvent);
    },
    onSubmit(event) {
      keepFromAncestors(event);
      const method =
        (event.nativeEvent as SubmitEvent).submitter?.getAttribute('formmethod') ??
        (event.target as Element).getAttribute('method');
      if (method?.toLowerCase() !== 'dialog' || event.defaultPrevented || !isOurs(event)) return;
      event.preventDefault();
      layer.dismiss('cancel');
    },
  };
}
