import { combine, listen, windowOf } from '../dom.js';

// Longer than a double click, and than the delay before a held key repeats.
const LISTEN_MS = 1000;
const DOUBLE_CLICK_MS = 500;
const DOUBLE_CLICK_PX = 5;

/**
 * Swallows the rest of the gesture that changed the screen: the second half of a double click, and
 * a held key's repeats, press and release. It reads `detail` and `repeat` instead of the time, so
 * a new click or key always counts. `area` is the window, or one wizard in the page. Call the
 * returned function when the screen changes again: it swallows that gesture too, and then stops.
 */
export function ignoreLeftoverInput(area: EventTarget): () => void {
  let isKeyStale = true;
  let isClickStale = true;
  let isRealUser = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const view = 'ownerDocument' in area ? windowOf(area as Node) : (area as Window);
  // The click that has changed the screen may still be being handled.
  let lastPress = (view.event as MouseEvent | undefined)?.detail
    ? (view.event as MouseEvent)
    : undefined;
  const isGuarded = (event: Event): boolean => event.composedPath().includes(area);

  function swallow(event: Event): void {
    if (!isGuarded(event)) return;
    event.preventDefault();
    // Whoever tracks the keys that are down must still see them come up.
    if (event.type !== 'keyup') event.stopPropagation();
    if (timer) stopLater();
  }

  function stopLater(): void {
    clearTimeout(timer);
    timer = setTimeout(stop, LISTEN_MS);
  }

  const stop = combine(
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
    if (isRealUser) stopLater();
    else stop();
  };
}

function isSecondPress(first: MouseEvent, second: MouseEvent): boolean {
  return (
    second.timeStamp - first.timeStamp < DOUBLE_CLICK_MS &&
    Math.hypot(second.x - first.x, second.y - first.y) < DOUBLE_CLICK_PX
  );
}
