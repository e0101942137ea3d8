import { remove } from '../../core/list.js';
import { focusFirst, returnLostFocus } from './focus.js';
import { listen } from './listen.js';
import { isTop, openLayers, type Layer } from './stack.js';

/** Opens the element as a modal, and keeps it open until the returned function is called. */
export function show(layer: Layer): () => void {
  const { element, openers } = layer;
  const layers = openLayers();
  element.dataset.state = 'open';
  element.inert = false;
  // Radix turns pointer events off on the body while one of its own layers is open.
  element.style.pointerEvents = 'auto';
  open(element);
  layers.push(layer);
  // React applies autoFocus only once, so it has to be carried across StrictMode's rehearsal.
  focusFirst([layer.focused]);

  // A browser may close a dialog whatever its cancel handler does, and so may any script. The
  // event is late, so one from an earlier close of our own finds the element open again.
  const stopListening = listen(element, ['close'], () => {
    if (element.open) return;
    for (const above of layers.slice(layers.indexOf(layer))) {
      above.element.close();
      open(above.element);
    }
    if (isTop(layer)) layer.dismiss('cancel');
  });

  return () => {
    const wasTop = isTop(layer);
    stopListening();
    remove(layers, layer);
    layer.focused = element.contains(document.activeElement) ? document.activeElement : null;
    element.dataset.state = 'leaving';
    if (element.close) element.close();
    else element.removeAttribute('open');
    // Otherwise React would put the focus back inside at the end of this commit.
    element.inert = true;
    if (!wasTop) return;
    focusFirst(openers);
    // The same commit may yet remove the opener, or enable it.
    queueMicrotask(() => returnLostFocus(openers));
  };
}

function open(element: HTMLDialogElement): void {
  if (element.showModal) return element.showModal();
  // jsdom has the element, but none of its methods.
  element.setAttribute('open', '');
  focusFirst([...element.querySelectorAll('a,button,input,select,textarea,[tabindex]'), element]);
}
