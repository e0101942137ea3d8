import type { FormEvent, KeyboardEvent, SyntheticEvent } from 'react';
import { handleEscape, isComposing } from './dismissal.js';
import { wouldCloseRadix } from './other-libraries/known-libraries.js';
import { hasLibraryPopup } from './other-libraries/popups.js';
import { openLayers, type Layer } from './stack.js';

/** React's handlers, by the name of their prop. */
export type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>;

/** The events by which a host tells that the user has turned to something outside it. */
const PRESSES = ['PointerDown', 'MouseDown', 'TouchStart', 'Click', 'Focus', 'KeyDown'];
/** Another library's scroll lock cancels the scrolling that it hears of on the document. */
const SCROLLS = ['Wheel', 'TouchMove'];
const OTHERS = [
  ...['Up', 'Move', 'Over', 'Out'].flatMap((phase) => [`Pointer${phase}`, `Mouse${phase}`]),
  ...['PointerCancel', 'TouchEnd', 'TouchCancel', 'DoubleClick', 'AuxClick', 'ContextMenu'],
  ...['KeyUp', 'KeyPress', 'Submit', 'Cancel', 'Close'],
];

/** The `<dialog>`'s React handlers, which run after those of everything inside it, and `own`. */
export function handlersAround(own: Handlers): Handlers {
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
  const layer = openLayers(dialog.ownerDocument).find(({ element }) => element === dialog);
  const isOurs = (): boolean => (event.target as Element).closest('dialog') === dialog;

  if (layer && name === 'KeyDown') onKeyDown(layer, event as KeyboardEvent, isOurs());
  if (layer && name === 'Submit' && isOurs()) onSubmit(layer, event as FormEvent);
  if (SCROLLS.includes(name) || (layer && wouldDisturbHost(layer, name, event))) {
    event.stopPropagation();
  }
  // React bubbles events out of a portal, to the row, form or menu that rendered it. This stops that
  // alone: the click-away listeners of the popups inside still hear the event on the document.
  event.isPropagationStopped = () => true;
}

function wouldDisturbHost(layer: Layer, name: string, event: SyntheticEvent): boolean {
  if (!PRESSES.includes(name)) return false;
  // The app's own shortcuts go on working.
  const { key = 'Tab' } = event as { key?: string };
  if (key !== 'Tab' && key !== 'Escape') return false;
  if (layer.hasHost && !hasLibraryPopup(layer)) return true;
  return (name === 'PointerDown' || name === 'Focus') && wouldCloseRadix(layer, event);
}

function onKeyDown(layer: Layer, event: KeyboardEvent, isOurs: boolean): void {
  if (event.key === 'Enter' && isComposing(event.nativeEvent)) event.preventDefault();
  if (isOurs) handleEscape(layer, event.nativeEvent);
}

function onSubmit(layer: Layer, event: FormEvent): void {
  const method =
    (event.nativeEvent as SubmitEvent).submitter?.getAttribute('formmethod') ??
    (event.target as Element).getAttribute('method');
  if (method?.toLowerCase() !== 'dialog' || event.defaultPrevented) return;
  event.preventDefault();
  layer.dismiss('cancel');
}
