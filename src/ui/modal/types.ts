import type { DialogHTMLAttributes, ReactNode } from 'react';
import type { DismissReason } from '../../core/outcome.js';

type Attributes = Omit<
  DialogHTMLAttributes<HTMLDialogElement>,
  'title' | 'open' | 'role' | 'closedby' | 'onCancel' | 'onClose' | 'dangerouslySetInnerHTML'
>;

/** Props of `Modal`. Any other attribute goes to the `<dialog>` element. */
export interface ModalProps extends Attributes {
  /** The heading, and the modal's accessible name. Without one, pass `aria-label`. */
  title?: ReactNode;
  /** The text under the heading, and the modal's accessible description. */
  description?: ReactNode;
  /**
   * `'alertdialog'` is for a question that needs an answer.
   * @default 'dialog'
   */
  role?: 'dialog' | 'alertdialog' | undefined;
  /**
   * `false` plays the exit and removes the modal. In an opened dialog, it also closes with that.
   * @default true
   */
  open?: boolean | undefined;
  /**
   * The user asks to close: `'escape'`, `'backdrop'`, or `'cancel'` for `<form method="dialog">`.
   * The modal never closes itself. In an opened dialog, the default is `dialog.dismiss`.
   */
  onDismiss?: ((reason: DismissReason) => void) | undefined;
  /**
   * Where it is put: a themed wrapper, a shadow root, or an element of another document.
   * @default the provider's `container`, or else the body
   */
  container?: Element | DocumentFragment | null | undefined;
  /**
   * `'auto'` lets other libraries' popups and toasts show above the modal. With `'none'` the modal
   * is always a native one and does not watch the page. It is read when the modal opens.
   * @default the provider's `overlays`, or else 'auto'
   */
  overlays?: 'auto' | 'none' | undefined;
  /**
   * Whether a click on the backdrop asks to close.
   * @default true, except for an alertdialog
   */
  dismissOnBackdrop?: boolean | undefined;
}
