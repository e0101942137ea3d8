import { closestFixed, draws, floatingBoxesIn } from '../boxes.js';

const LIVE = '[aria-live=polite],[aria-live=assertive],[role=status],[role=alert],[role=log]';

/**
 * Finds the toasters that show something, wherever in the page they are, with their text. A toaster
 * is a fixed box that holds little else than live regions, which a header or an app's shell is not.
 */
export function readToasts(page: Document): Map<HTMLElement, string> {
  const liveLengths = new Map<HTMLElement, number>();
  for (const region of page.querySelectorAll<HTMLElement>(LIVE)) {
    const { length } = region.textContent;
    if (!length || region.closest('.rdu-modal') || !region.getClientRects().length) continue;
    for (const box of new Set([region, ...floatingBoxesIn(region)].map(closestFixed))) {
      if (box) liveLengths.set(box, (liveLengths.get(box) ?? 0) + length);
    }
  }

  const toasts = new Map<HTMLElement, string>();
  for (const [box, liveLength] of liveLengths) {
    const text = box.textContent;
    if (liveLength * 2 >= text.length && draws(box)) toasts.set(box, text);
  }
  return toasts;
}
