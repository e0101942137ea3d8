// Tells a form's store what the user does, and keeps edits from the `Field`s that are locked.

import { ignore } from '../../core/ignore.js';
import { combine, documentOf, listen, selfAndAncestors } from '../dom.js';
import { setTexts, type Control, type Entry } from './controls.js';
import type { FormStore } from './store.js';

const BUTTON = 'button,a,label,summary,input,[role=button]';

/** Starts listening to `form`. Returns the function that stops. */
export function watchForm(store: FormStore, form: HTMLFormElement): () => void {
  // A kit's control writes to a hidden input, which fires no event. React also sets this attribute.
  const observer = new MutationObserver(() => store.sync());
  observer.observe(form, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['value'],
  });
  return combine(
    listen(form, ['beforeinput', 'input', 'change', 'click'], (event) =>
      blockIfLocked(store, event),
    ),
    listen(form, ['keydown', 'pointerdown', 'click'], () => store.noteAction()),
    // The browser cannot focus a wrong field in a closed <details>.
    listen(form, ['invalid'], ({ target }) => openDetailsAround(target as Element)),
    store.hookForm ? watchPresses(store, documentOf(form)) : ignore,
    () => observer.disconnect(),
  );
}

/** Unlike `disabled`, this keeps the focus. React listens further up, so it never hears of the edit. */
function blockIfLocked(store: FormStore, event: Event): void {
  if (store.isUpdatingControls) return;
  const target = event.target as Control;
  // A kit's checkbox is a button without a name, which has the field's id or lies inside that.
  const ids = event.composedPath().map((part) => (part as Element).id);
  const field = [...store.fields].find(
    (it) => store.isLocked(it) && (it.setup.name === target.name || ids.includes(it.setup.id)),
  );
  if (field?.setup.control !== 'part') return;
  const { type, name } = field.setup;
  if (event.type === 'click' && (type.update === 'inPlace' || !target.closest('input,button')))
    return;
  event.preventDefault();
  event.stopPropagation();
  // A select and a range have changed before their first event.
  if (type.update === 'inPlace' && event.type !== 'beforeinput') {
    const index = store.readControls().get(name)?.indexOf(target) ?? 0;
    setTexts(target, (store.rawValues.get(name) ?? []).slice(index) as Entry[]);
  }
}

/** A press blurs a field. If its error showed at once, the button would move away before the release. */
function watchPresses(store: FormStore, page: Document): () => void {
  return combine(
    listen(page, ['mousedown'], (event) => {
      store.isPressing = !!(event.composedPath()[0] as Element).closest?.(BUTTON);
    }),
    listen(page, ['mouseup', 'dragend', 'keydown'], () => {
      if (store.isPressing) store.requestSync();
      store.isPressing = false;
    }),
  );
}

/** Opens each closed `<details>` that hides `control`. */
export function openDetailsAround(control: Element): void {
  for (const element of selfAndAncestors(control))
    if (element.localName === 'details') element.toggleAttribute('open', true);
}
