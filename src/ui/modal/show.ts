import { focusedIn, holds } from './dom.js';
import { focusFirst, returnLostFocus, tabStopsIn } from './focus.js';
import { arrange, leaveAside } from './guests/step-aside.js';
import { keepTitleInView } from './in-view.js';
import { listen } from './listen.js';
import { isTop, openLayers, type Layer } from './stack.js';

/** Opens the element as a modal, and keeps it open until the returned function is called. */
export function show(layer: Layer): () => void {
  const { element, openers, seat } = layer;
  const page = element.ownerDocument;
  const layers = openLayers(page);
  element.dataset.state = 'open';
  element.inert = false;
  // A library may turn pointer events off on the body while one of its own layers is open.
  element.style.pointerEvents = 'auto';
  layers.push(layer);
  open(layer);
  // React applies autoFocus only once, so it has to be carried across StrictMode's rehearsal.
  if (!focusFirst([seat.focused])) correctFirstFocus(element);

  // A browser may close a dialog whatever its cancel handler does, and so may any script. The
  // event is late, so one from an earlier close of our own finds the element open again.
  const stopListening = listen(element, ['close'], () => {
    if (element.open) return;
    for (const above of layers.slice(layers.indexOf(layer))) {
      above.element.close();
      open(above);
    }
    if (isTop(layer)) layer.dismiss('cancel');
  });

  return () => {
    const wasTop = isTop(layer);
    stopListening();
    layers.splice(layers.indexOf(layer), 1);
    const focused = focusedIn(page);
    seat.focused = holds(element, focused) ? focused : null;
    leaveAside(layer);
    arrange(page);
    element.dataset.state = 'leaving';
    if (element.close) element.close();
    else element.removeAttribute('open');
    // Otherwise React would put the focus back inside at the end of this commit.
    element.inert = true;
    if (!wasTop) return;
    // Of two that opened at once, the upper knows of no opener in the lower.
    focusFirst([...openers, layer.previouslyFocused]);
    // The same commit may yet remove the opener, or enable it.
    Promise.resolve().then(() => returnLostFocus(page, openers));
  };
}

function open({ element, isAside }: Layer): void {
  // jsdom has the element, but none of its methods.
  if (element.showModal && !isAside) element.showModal();
  else element.setAttribute('open', '');
}

/** A browser may give the first focus to the area that scrolls, or to a control far down in it. */
function correctFirstFocus(element: HTMLDialogElement): void {
  const content = element.querySelector<HTMLElement>('.rdu-content');
  const focused = focusedIn(element.ownerDocument);
  if (!content || focused?.hasAttribute('autofocus')) return;
  if (focused === content || !holds(element, focused))
    focusFirst([...tabStopsIn(content), element]);
  keepTitleInView(content);
}
