import type { Entry } from '../../dialogs/entry.js';

/** One `Modal`'s element, and what is remembered about it. */
export interface Layer {
  readonly element: HTMLDialogElement;
  /** What the popups inside portal into. */
  readonly container: HTMLElement;
  /** The opened dialog that the modal is in. */
  readonly entry: Entry | undefined;
  /** Where focus may return to, best first. */
  readonly openers: Element[];
  /** Asks the modal's owner to close it. */
  dismiss(reason: 'cancel' | 'escape' | 'backdrop'): void;
  /** What had the focus when the element last closed. */
  focused?: Element | null;
}

/** The open modals, bottom first. Kept on the document, so that copies of the package share it. */
export function openLayers(): Layer[] {
  const key = Symbol.for('react-deferred-ui.modals');
  return ((document as unknown as Record<symbol, Layer[]>)[key] ??= []);
}

/** Whether no other modal of ours is above `layer`. */
export function isTop(layer: Layer): boolean {
  return openLayers().at(-1) === layer;
}
