// A guest is what appears outside a modal while it is open: a popup, a toast, a payment overlay.
import { ignore } from '../../../core/ignore.js';
import { all, ancestryOf, hasLayout, holds, listen, override, windowOf } from '../../dom.js';
import { isTop, type Layer } from '../stack.js';
import { createFinder } from './find-overlays.js';
import { containFocus, handOverFocus, type FocusKeeper } from './focus-trap.js';
import { arrange, hasNativeBelow, lift, stepAside } from './top-layer.js';

/** Looks out for guests, and makes room for them. Call it before the element opens. */
export function watchGuests(layer: Layer): () => void {
  const page = layer.element.ownerDocument;
  if (!hasLayout(page) || hasNativeBelow(page)) return ignore;
  const view = windowOf(page);
  const finder = createFinder(layer);
  const lifted = new Map<HTMLElement, () => void>();
  let keeper: FocusKeeper | undefined;
  let restoreBody: () => void = ignore;
  let frame = 0;

  function look(): void {
    if (!isTop(layer)) return;
    Object.assign(layer, finder.find());
    const visitors = [...layer.guests, ...layer.toasts];
    if (!layer.isAside) {
      // A native modal that opens over ours needs no room.
      if (!visitors.length || hasNativeBelow(page)) return;
      stepAside(page);
      frame = view.requestAnimationFrame(() => handOverFocus(layer));
    }
    keeper ??= moveIn();
    keeper.refresh();
    arrange(page);
    for (const [visitor, undo] of lifted) {
      if (visitor.isConnected) continue;
      undo();
      lifted.delete(visitor);
    }
    visitors.filter((visitor) => !lifted.has(visitor)).forEach(welcome);
  }

  function moveIn(): FocusKeeper {
    // A host may have turned pointer events off there. Our backdrop covers the page in any case.
    if (layer.hasHost) restoreBody = override(page.body, { pointerEvents: 'auto' });
    return containFocus(layer, (element) => {
      if (finder.isNewcomer(element)) return true;
      look();
      return [...layer.guests, ...layer.toasts].some((visitor) => holds(visitor, element));
    });
  }

  function welcome(visitor: HTMLElement): void {
    lifted.set(visitor, lift(layer, visitor));
    // A host may disable whatever is added to the body.
    if (!layer.hasHost || !finder.isNewcomer(visitor)) return;
    ancestryOf(visitor).forEach((element) => element.removeAttribute('inert'));
  }

  const stopObserving = observePage(page, look);
  return () => {
    stopObserving();
    view.cancelAnimationFrame(frame);
    keeper?.stop();
    restoreBody();
    lifted.forEach((undo) => undo());
  };
}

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
