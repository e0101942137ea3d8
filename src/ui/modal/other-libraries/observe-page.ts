import { callOn, combine, listen, windowOf } from '../../dom.js';

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 400;

/**
 * Calls `onChange` when the page changes. Recording every change of a busy page would be costly, so
 * the MutationObserver is disconnected for a pause after each change, and `onChange` is called again
 * when the pause ends. Pauses grow while the page keeps changing, until the user does something.
 */
export function observePage(page: Document, onChange: () => void): () => void {
  const { body } = page;
  let pauseMs = SHORTEST_PAUSE_MS;
  let resumedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function pause(): void {
    anywhere.disconnect();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      onChange();
      resumedAt = Date.now();
      anywhere.observe(body, { childList: true, subtree: true, attributes: true });
    }, pauseMs);
  }

  function onMutation(): void {
    if (timer) return;
    const isBusy = Date.now() - resumedAt < SHORTEST_PAUSE_MS * 2;
    pauseMs = isBusy ? Math.min(pauseMs * 2, LONGEST_PAUSE_MS) : SHORTEST_PAUSE_MS;
    pause();
    if (pauseMs < LONGEST_PAUSE_MS) onChange();
  }

  const anywhere = new MutationObserver((records) => {
    if (!records.every(({ target }) => isInModal(target))) onMutation();
  });
  // A new portal cannot wait.
  const portals = new MutationObserver(onChange);
  portals.observe(body, { childList: true });
  // Opening the modal is a change too, which need not delay its first paint.
  pause();

  return combine(
    listen(windowOf(page), ['pointerdown', 'click', 'keydown'], () => {
      if (pauseMs === SHORTEST_PAUSE_MS) return;
      pauseMs = SHORTEST_PAUSE_MS;
      pause();
    }),
    // A box may come into sight by its styles alone.
    listen(page, ['transitionend', 'animationend'], ({ target }) => {
      if (!isInModal(target as Node)) onMutation();
    }),
    () => anywhere.disconnect(),
    () => portals.disconnect(),
    () => clearTimeout(timer),
  );
}

/** What changes inside a modal, such as its own entrance, brings no overlay. */
function isInModal(target: Node): boolean {
  return 'closest' in target && !!callOn(target as Element, 'closest', '.rdu-modal');
}
