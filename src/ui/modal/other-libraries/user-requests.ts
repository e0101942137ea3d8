import { listen, windowOf } from '../../dom.js';
import { TEXT_FIELD } from '../focus.js';
import { isWithin, type OpenModal } from '../stack.js';

/** An overlay that appears this soon after a click or a command key counts as its result. */
const REQUEST_MS = 600;
/** Tab is not among them, because it opens nothing but tooltips. */
const COMMAND_KEY = /^(Enter| |Arrow\w+|F\d+|ContextMenu)$/;

/** Knows whether the user has just done something in a modal that may open an overlay. */
export interface UserRequests {
  isRecent(): boolean;
  stop(): void;
}

/** Starts listening for clicks and command keys in `modal`. Typing is not a request. */
export function watchUserRequests(modal: OpenModal): UserRequests {
  const view = windowOf(modal.element);
  let lastRequestAt = -Infinity;

  function isRequest(event: Event): boolean {
    const isInTextField = (event.composedPath()[0] as Element).matches?.(TEXT_FIELD);
    if (event.type !== 'keydown') return !isInTextField && isWithin(modal, event);
    const { key, ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    return (
      ctrlKey || metaKey || altKey || (isInTextField ? key === 'Enter' : COMMAND_KEY.test(key))
    );
  }

  return {
    isRecent: () => Date.now() - lastRequestAt < REQUEST_MS,
    stop: listen(view, ['pointerdown', 'click', 'keydown'], (event) => {
      if (isRequest(event)) lastRequestAt = Date.now();
    }),
  };
}
