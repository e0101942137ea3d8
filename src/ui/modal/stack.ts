import type { Entry } from '../../dialogs/entry.js';
import type { FocusOrigin } from '../frame/focus-return.js';

/** The state of one `Modal` component, from its first render until it unmounts. */
export interface ModalInstance {
  /** The element that `useModalContainer()` returns. */
  readonly container: HTMLElement;
  /** The opened dialog that renders the modal, if there is one. */
  readonly entry: Entry | undefined;
  /** Where the focus returns to. */
  readonly origin: FocusOrigin;
  /** Whether `overlays` is `'auto'`. */
  readonly allowsOverlays: boolean;
  /** The text of each toaster that was already showing. */
  readonly oldToasts: ReadonlyMap<Element, string> | undefined;
  /** What had the focus when the element last closed. */
  focused?: Element | null;
  /** Kept here because StrictMode opens the element again, with no new focus event to detect. */
  hasFoundFocusTrap?: boolean;
}

/** The state of one `Modal`, from when its element opens until it closes. */
export interface OpenModal extends Pick<ModalInstance, 'container'>, Pick<FocusOrigin, 'openers'> {
  readonly element: HTMLDialogElement;
  readonly instance: ModalInstance;
  /** What had the focus when the modal opened. */
  readonly previouslyFocused: Element | null;
  /** What had the focus at the last `showModal()`. The browser focuses it on `close()`. */
  focusedBeforeShow: Element | null;
  /** Looks for overlays again. It is set only while the modal watches for them. */
  checkOverlays?(): void;
  /** Asks the modal's owner to close it. */
  dismiss(reason: 'cancel' | 'escape' | 'backdrop'): void;
  /** Whether another library's modal or focus trap is below this one. */
  hasUnderlyingModal: boolean;
  /** Whether the element has left the browser's top layer, so that an overlay can show above it. */
  hasLeftTopLayer: boolean;
  /** Undoes what keeps the element in place inside a transformed `container`. */
  unpin?: (() => void) | undefined;
  /** The popups and panels of other libraries that show above the modal. */
  overlays: HTMLElement[];
  /** The toasts that show above the modal. Unlike overlays, they take no Escape. */
  toasts: HTMLElement[];
  /** Whether the Escape key that is being handled belongs to a popup. */
  isEscapeForPopup?: boolean;
}

/** The open modals, bottom first. Kept on the document, so that copies of the package share it. */
export function openModals(page: Document): OpenModal[] {
  // The name changes whenever OpenModal does, so that no copy reads entries of another shape.
  const key = Symbol.for('react-deferred-ui.open-modals');
  return ((page as unknown as Record<symbol, OpenModal[]>)[key] ??= []);
}

/** Whether no other modal of ours is above `modal`. */
export function isTop(modal: OpenModal): boolean {
  return openModals(modal.element.ownerDocument).at(-1) === modal;
}

/** Whether `event` happened in the modal, or in an overlay or a toast above it. */
export function isWithin({ element, overlays, toasts }: OpenModal, event: Event): boolean {
  const path = event.composedPath();
  return [element, ...overlays, ...toasts].some((part) => path.includes(part));
}
