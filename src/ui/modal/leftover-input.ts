import { all, listen, windowOf } from '../dom.js';

// Longer than a double click, and than the delay before a held key repeats.
const LINGER_MS = 1000;
const DOUBLE_CLICK_MS = 500;
const DOUBLE_CLICK_PX = 5;

/**
 * Swallows the rest of the gesture that changed the screen: the second half of a double click, and
 * a held key's repeats, press and release. It goes by what the events say and not by the clock, so
 * a new click or key counts however soon it comes. The returned function does the same once more,
 * for whatever comes on screen next. It guards `area`: the window, or one wizard in the page.
 */
export function ignoreLeftoverInput(area: EventTarget): () => void {
  let isKeyStale = true;
  let isClickStale = true;
  let lastPress: PointerEvent | undefined;
  let isRealUser = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const view = 'ownerDocument' in area ? windowOf(area as Node) : area;
  const isGuarded = (event: Event): boolean => event.composedPath().includes(area);

  function swallow(event: Event): void {
    if (!isGuarded(event)) return;
    event.preventDefault();
    // Whoever tracks the keys that are down must still see them come up.
    if (event.type !== 'keyup') event.stopPropagation();
    if (timer) linger();
  }

  function linger(): void {
    clearTimeout(timer);
    timer = setTimeout(stop, LINGER_MS);
  }

  const stop = all(
    listen(view, ['keydown', 'keypress', 'keyup'], (event) => {
      isRealUser = event.isTrusted;
      if (event.type === 'keydown' && !event.repeat) isKeyStale = false;
      if (isKeyStale) swallow(event);
    }),
    listen(view, ['mousedown', 'mouseup', 'click', 'dblclick'], (event) => {
      if (event.type === 'mousedown' && event.detail < 2) isClickStale = false;
      if (isClickStale && event.detail > 1) swallow(event);
    }),
    // Pointer events carry no click count, and menus open on them.
    listen(view, ['pointerdown'], (event) => {
      isRealUser = event.isTrusted;
      const isLeftover = isClickStale && lastPress && isSecondPress(lastPress, event);
      if (isLeftover && isGuarded(event)) event.stopPropagation();
      lastPress = event;
    }),
  );

  return () => {
    isKeyStale = isClickStale = true;
    if (isRealUser) linger();
    else stop();
  };
}

function isSecondPress(first: PointerEvent, second: PointerEvent): boolean {
  return (
    second.timeStamp - first.timeStamp < DOUBLE_CLICK_MS &&
    Math.hypot(second.x - first.x, second.y - first.y) < DOUBLE_CLICK_PX
  );
}
