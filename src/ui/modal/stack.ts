import type { Entry } from '../../dialogs/entry.js';

/** What is known of a `Modal` from its first render on. */
export interface Seat {
  /** What the popups inside portal into. */
  readonly container: HTMLElement;
  /** The opened dialog that the modal is in. */
  readonly entry: Entry | undefined;
  /** Where focus may return to, best first. */
  readonly openers: Element[];
  /** The text of each toaster that was showing already. */
  readonly oldToasts: ReadonlyMap<Element, string>;
  /** What had the focus when the element last closed. */
  focused?: Element | null;
}

/** One `Modal`, from when its element opens until it closes. */
export interface Layer extends Pick<Seat, 'container' | 'openers'> {
  readonly element: HTMLDialogElement;
  readonly seat: Seat;
  /** What the browser will focus when the element closes. */
  readonly previouslyFocused: Element | null;
  /** Asks the modal's owner to close it. */
  dismiss(reason: 'cancel' | 'escape' | 'backdrop'): void;
  /** Whether another library's modal or focus trap is below. */
  hasHost: boolean;
  /** Whether it has left the top layer to let a guest show. */
  isAside: boolean;
  /** The popups and overlays that have appeared outside it, and are showing. */
  guests: HTMLElement[];
  /** The same for toasts. */
  toasts: HTMLElement[];
  /** Whether the Escape that is on its way belongs to a popup. */
  isEscapeTaken?: boolean;
}

/** The open modals, bottom first. Kept on the document, so that copies of the package share it. */
export function openLayers(page: Document): Layer[] {
  const key = Symbol.for('react-deferred-ui.modals');
  return ((page as unknown as Record<symbol, Layer[]>)[key] ??= []);
}

/** Whether no other modal of ours is above `layer`. */
export function isTop(layer: Layer): boolean {
  return openLayers(layer.element.ownerDocument).at(-1) === layer;
}

/** Whether `event` happened in the modal, or in one of its guests. */
export function isWithin({ element, guests, toasts }: Layer, event: Event): boolean {
  const path = event.composedPath();
  return [element, ...guests, ...toasts].some((part) => path.includes(part));
}
