import type { FormEvent, KeyboardEvent, SyntheticEvent } from 'react';
import { callOn } from '../dom.js';
import { handleEscape, handleSubmit, isComposing } from './dismissal.js';
import { wouldCloseRadix } from './other-libraries/known-libraries.js';
import { hasLibraryPopup } from './other-libraries/popups.js';
import { openModals, type OpenModal } from './stack.js';

/** React's handlers, by the name of their prop. */
export type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>;

/** The events that make another library's modal close, when they happen outside it. */
const PRESSES = ['PointerDown', 'MouseDown', 'TouchStart', 'Click', 'Focus', 'KeyDown'];
/** Another library's scroll lock cancels these when they reach the document. */
const SCROLLS = ['Wheel', 'TouchMove'];
const OTHERS = [
  ...['Up', 'Move', 'Over', 'Out'].flatMap((phase) => [`Pointer${phase}`, `Mouse${phase}`]),
  ...['PointerCancel', 'TouchEnd', 'TouchCancel', 'DoubleClick', 'AuxClick', 'ContextMenu'],
  ...['KeyUp', 'KeyPress', 'Submit', 'Reset', 'Invalid', 'Cancel', 'Close'],
  ...['Blur', 'Change', 'Input', 'BeforeInput', 'Select', 'Copy', 'Cut', 'Paste', 'Drop'],
  ...['', 'Start', 'End', 'Enter', 'Over', 'Leave'].map((phase) => `Drag${phase}`),
];

/** Creates the `<dialog>`'s React handlers. Each first calls the app's handler of that name in `own`. */
export function createEventHandlers(own: Handlers): Handlers {
  const handlers: Handlers = {};
  for (const name of [...PRESSES, ...SCROLLS, ...OTHERS]) {
    handlers[`on${name}`] = (event) => {
      own[`on${name}`]?.(event);
      handle(name, event);
    };
  }
  return handlers;
}

function handle(name: string, event: SyntheticEvent): void {
  const dialog = event.currentTarget;
  const modal = openModals(dialog.ownerDocument).find(({ element }) => element === dialog);
  const isOurs = (): boolean => callOn(event.target as Element, 'closest', 'dialog') === dialog;

  if (modal && name === 'KeyDown') onKeyDown(modal, event as KeyboardEvent, isOurs());
  if (modal && name === 'Submit' && isOurs()) handleSubmit(modal, event as FormEvent);
  if (SCROLLS.includes(name) || (modal && wouldCloseUnderlyingModal(modal, name, event))) {
    event.stopPropagation();
  }
  // React bubbles events out of a portal, to the row, form or menu that rendered it. This stops only
  // React's bubbling: the outside-click listeners of popups still get the event on the document.
  event.isPropagationStopped = () => true;
}

function wouldCloseUnderlyingModal(modal: OpenModal, name: string, event: SyntheticEvent): boolean {
  if (!PRESSES.includes(name)) return false;
  // The app's own shortcuts go on working.
  const { key = 'Tab' } = event as { key?: string };
  if (key !== 'Tab' && key !== 'Escape') return false;
  if (modal.hasUnderlyingModal && !hasLibraryPopup(modal)) return true;
  return (name === 'PointerDown' || name === 'Focus') && wouldCloseRadix(modal, event);
}

function onKeyDown(modal: OpenModal, event: KeyboardEvent, isOurs: boolean): void {
  if (event.key === 'Enter' && isComposing(event.nativeEvent)) event.preventDefault();
  if (isOurs) handleEscape(modal, event.nativeEvent);
}
