import { findByAttribute, has } from '../../dom.js';
import { TEXT_FIELD } from '../../frame/focus.js';
import { closestFixed, floatingBoxesIn, visiblePartsOf } from './layout.js';

const LIVE = ':is([aria-live=polite],[aria-live=assertive],[role=status],[role=alert])';

/**
 * Finds the toasters that show something, wherever in the page they are, with their text. A toaster
 * is a fixed box that contains little else than live regions. A header, an app shell and a chat are
 * not toasters. Digits are left out of the text, so that a counter's next tick is not a new toast.
 */
export function readToasts(page: Document): Map<HTMLElement, string> {
  const liveLengths = new Map<HTMLElement, number>();
  for (const region of findByAttribute(page, ['aria-live', 'role'], LIVE)) {
    const { length } = region.textContent;
    if (!length || region.closest('.rdu-modal') || !region.getClientRects().length) continue;
    for (const box of new Set([region, ...floatingBoxesIn(region)].map(closestFixed))) {
      if (box) liveLengths.set(box, (liveLengths.get(box) ?? 0) + length);
    }
  }

  const toasts = new Map<HTMLElement, string>();
  for (const [box, liveLength] of liveLengths) {
    const text = box.textContent;
    if (liveLength * 2 < text.length || has(box, `[role=log],${TEXT_FIELD}`)) continue;
    if (visiblePartsOf(box).length) toasts.set(box, text.replace(/\d/g, ''));
  }
  return toasts;
}
