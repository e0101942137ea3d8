import { LONGEST_EXIT_MS } from '../../dialogs/entry.js';

/**
 * Lets a closed dialog play its exit, then calls `onExited`. The page is live meanwhile. Returns
 * the function that calls the exit off.
 */
export function playExit(element: HTMLDialogElement, onExited: () => void): () => void {
  let isCalledOff = false;
  const finish = (): void => {
    if (!isCalledOff) onExited();
  };
  const timer = setTimeout(finish, LONGEST_EXIT_MS);

  // Closing took it out of the top layer. A popover is in that layer too, but blocks nothing.
  element.popover = 'manual';
  element.showPopover?.();

  // The subtree is asked for the sake of ::backdrop; a spinner inside is not waited for.
  const endings = (element.getAnimations?.({ subtree: true }) ?? [])
    .filter(({ effect }) => (effect as KeyframeEffect).target === element)
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map((animation) => animation.finished);
  if (endings.length) Promise.allSettled(endings).then(finish);
  else finish();

  return () => {
    isCalledOff = true;
    clearTimeout(timer);
    element.popover = null;
  };
}
