import { combine, listen, windowOf } from '../../dom.js';
import { TEXT_FIELD } from '../../frame/focus.js';
import { isWithin, type OpenModal } from '../stack.js';

/** An overlay that appears this soon after a click or a command key counts as its result. */
const REQUEST_MS = 600;
/** The release may go unheard, when it is over a frame or a native picker. */
const LONGEST_PRESS_MS = 2000;
/** A tap's click comes a little after the finger has lifted. */
const TAP_DELAY_MS = 100;
/** Tab is not among them, because it opens nothing but tooltips. */
const COMMAND_KEY = /^(Enter| |Arrow\w+|F\d+|ContextMenu)$/;

/** Knows whether the user has just done something in a modal that may open an overlay. */
export interface UserRequests {
  isRecent(): boolean;
  /** Whether a click is under way. Chromium drops it if the modal enters or leaves the top layer. */
  isClicking(): boolean;
  stop(): void;
}

/** Starts listening for clicks and command keys in `modal`. Typing is not a request. */
export function watchUserRequests(modal: OpenModal): UserRequests {
  const view = windowOf(modal.element);
  let lastRequestAt = -Infinity;
  let clickEndsAt = -Infinity;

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
    isClicking: () => Date.now() < clickEndsAt,
    stop: combine(
      listen(view, ['pointerdown', 'click', 'keydown'], (event) => {
        if (isRequest(event)) lastRequestAt = Date.now();
      }),
      listen(view, ['pointerdown', 'pointerup', 'pointercancel'], ({ type }) => {
        clickEndsAt = Date.now() + (type === 'pointerdown' ? LONGEST_PRESS_MS : TAP_DELAY_MS);
      }),
    ),
  };
}
