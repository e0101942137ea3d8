// A guest is what appears outside a modal while it is open: a popup, a toast, a payment overlay.
import { ignore } from '../../../core/ignore.js';
import { ancestryOf, hasLayout, holds, override, windowOf } from '../dom.js';
import { isTop, type Layer } from '../stack.js';
import { containFocus, handOverFocus, type FocusKeeper } from './contain-focus.js';
import { createFinder } from './finder.js';
import { observePage } from './observe.js';
import { arrange, hasNativeBelow, lift, stepAside } from './step-aside.js';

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
