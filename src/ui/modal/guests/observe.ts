import { windowOf } from '../dom.js';
import { all, listen } from '../listen.js';

const SHORTEST_REST_MS = 50;
const LONGEST_REST_MS = 400;

/**
 * Calls `onChange` when the page changes. Recording every change of a busy page would be costly, so
 * after one it looks away, and then calls for all that it has missed. It looks away for longer while
 * the page keeps changing by itself, but not once the user has done something.
 */
export function observePage(page: Document, onChange: () => void): () => void {
  const { body } = page;
  let rest = SHORTEST_REST_MS;
  let lookedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function lookAway(): void {
    anywhere.disconnect();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      onChange();
      lookedAt = Date.now();
      anywhere.observe(body, { childList: true, subtree: true, attributes: true });
    }, rest);
  }

  function notice(): void {
    if (timer) return;
    const isBusy = Date.now() - lookedAt < SHORTEST_REST_MS * 2;
    rest = isBusy ? Math.min(rest * 2, LONGEST_REST_MS) : SHORTEST_REST_MS;
    lookAway();
    if (rest < LONGEST_REST_MS) onChange();
  }

  const anywhere = new MutationObserver(notice);
  // A new portal cannot wait.
  const portals = new MutationObserver(onChange);
  portals.observe(body, { childList: true });
  // Opening the modal is a change too, which need not delay its first paint.
  lookAway();

  return all(
    listen(windowOf(page), ['pointerdown', 'click', 'keydown'], () => {
      if (rest === SHORTEST_REST_MS) return;
      rest = SHORTEST_REST_MS;
      lookAway();
    }),
    // A box may come into sight by its styles alone.
    listen(page, ['transitionend', 'animationend'], notice),
    () => anywhere.disconnect(),
    () => portals.disconnect(),
    () => clearTimeout(timer),
  );
}
