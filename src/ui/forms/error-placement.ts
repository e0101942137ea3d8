// Finds the controls that each error is about, and decides where its message shows.

import { ignore } from '../../core/ignore.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { combine, findAll, queryAll } from '../dom.js';
import { CONTROLS, tabStopsIn } from '../frame/focus.js';
import { OUR_MESSAGE } from '../parts/labelled-control.js';
import { HIDDEN_VALUE, findById, type Control } from './controls.js';
import { selfAndParents, toPath } from './paths.js';
import type { FormStore } from './store.js';

/** One message, and the controls that it is about. */
export interface FieldProblem {
  readonly path: string;
  readonly message: string;
  readonly controls: HTMLElement[];
  /** The words that the user sees for the controls. */
  readonly label: string;
  /** What shows the message. A `'slot'` is an element that is added after the control. */
  readonly shownBy: 'field' | 'app' | 'slot' | 'summary';
}

/** The problems for `errors`, in the order of the form. It changes nothing in the page. */
export function placeErrors(
  store: FormStore,
  form: HTMLFormElement,
  errors: FieldErrors,
): FieldProblem[] {
  const fields = new Map([...store.fields].map(({ setup }) => [toPath(setup.name), setup]));
  const byPath = new Map([...store.readControls()].map(([name, group]) => [toPath(name), group]));
  // An error for `address` belongs to the first of its fields.
  const byParent = new Map(
    [...byPath]
      .reverse()
      .flatMap(([path, group]) => selfAndParents(path).map((it) => [it, group] as const)),
  );
  const order = new Map(queryAll(form, '*').map((element, index) => [element, index]));
  const labels = new Map(
    queryAll<HTMLLabelElement>(form, 'label[for]')
      .reverse()
      .map((it) => [it.htmlFor, it]),
  );
  const takeAppMessage = store.hookForm ? findAppMessages(form) : () => false;

  const problems = Object.entries(errors).map(([path, message = '']): FieldProblem => {
    const around = selfAndParents(path);
    const field = around.map((it) => fields.get(it)).find(Boolean);
    const natives = around.map((it) => byPath.get(it)).find(Boolean) ?? byParent.get(path) ?? [];
    const visible =
      field?.control === 'render' ? [] : natives.filter((it) => !it.matches(HIDDEN_VALUE));
    const own = field && !visible.length ? findById(form, field.id) : undefined;
    const others =
      own?.matches(CONTROLS) && !own.matches(HIDDEN_VALUE)
        ? [own]
        : natives.flatMap(findControlBeside);
    const controls = visible.length ? visible : others;
    const hasSlot = visible.length > 0 && !isInFlexRow(getSlotAnchor(visible));
    const shownBy = field
      ? 'field'
      : takeAppMessage(message, controls)
        ? 'app'
        : hasSlot
          ? 'slot'
          : 'summary';
    return { path, message, controls, shownBy, label: getLabel(controls, labels) };
  });
  const positionOf = ({ controls: [first] }: FieldProblem): number =>
    (first && order.get(first)) ?? order.size;
  return problems.sort((a, b) => positionOf(a) - positionOf(b));
}

/** A kit keeps its value in a hidden input after the control that the user sees, which has no name itself. */
function findControlBeside(input: Control): HTMLElement[] {
  const findIn = (element: Element | null): HTMLElement[] => {
    if (!element || element.localName === 'form') return [];
    const isOthers = findAll(element, '[name]').some(
      (it) => it.getAttribute('name') !== input.name,
    );
    return isOthers
      ? []
      : element.matches(CONTROLS) && !element.matches(HIDDEN_VALUE)
        ? [element as HTMLElement]
        : tabStopsIn(element).filter((it) => !it.matches(HIDDEN_VALUE));
  };
  const [before, around] = [findIn(input.previousElementSibling), findIn(input.parentElement)];
  const candidates = before.length ? before : around;
  return [candidates.find((it) => it.matches('input,[role]')) ?? candidates[0] ?? []].flat();
}

/** The element after which a message for `controls` goes. */
export function getSlotAnchor(controls: HTMLElement[]): HTMLElement {
  const last = controls.at(-1) as HTMLElement;
  return last.closest('label') ?? last;
}

/** A message in a flex row would be squeezed in beside its control. */
function isInFlexRow({ parentElement }: HTMLElement): boolean {
  const { display, flexDirection } = getComputedStyle(parentElement as Element);
  return display.includes('flex') && !flexDirection.startsWith('column');
}

/**
 * An app with react-hook-form may show a message itself, and nothing but the page can tell. It counts
 * if it describes the control, or is a whole text. The returned function gives each text to one error.
 */
function findAppMessages(
  form: HTMLFormElement,
): (message: string, controls: HTMLElement[]) => boolean {
  const counts = new Map<string, number>();
  const ours = new Set(queryAll(form, `.rdu-problems *,[${OUR_MESSAGE}],[${OUR_MESSAGE}] *`));

  for (const element of [form, ...queryAll(form, '*')].filter((it) => !ours.has(it))) {
    for (const node of Reflect.get(
      Node.prototype,
      'childNodes',
      element,
    ) as NodeListOf<ChildNode>) {
      const text = node.nodeType === Node.TEXT_NODE && node.textContent?.trim();
      if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return (message, [control]) => {
    const count = counts.get(message) ?? 0;
    counts.set(message, count - 1);
    const descriptions = control
      ?.getAttribute('aria-describedby')
      ?.split(' ')
      .map((id) => findById(form, id));
    const isInvalid = control?.getAttribute('aria-invalid') === 'true';
    return (
      count > 0 || (isInvalid && !!descriptions?.some((it) => it?.textContent.includes(message)))
    );
  };
}

function getLabel(controls: HTMLElement[], labels: Map<string, HTMLLabelElement>): string {
  const [control] = controls;
  if (!control) return '';
  const root = control.getRootNode() as Document;
  const getText = (label: Element | null | undefined): string => {
    // A label around a select would bring its options along.
    const copy = label?.cloneNode(true) as Element | undefined;
    copy?.querySelectorAll('select,textarea,button').forEach((inner) => inner.remove());
    return copy?.textContent.trim() ?? '';
  };
  const getAriaName = (element: Element | null): string =>
    getText(root.getElementById?.(element?.getAttribute('aria-labelledby')?.split(' ')[0] ?? '')) ||
    (element?.getAttribute('aria-label') ?? '');

  const group = controls.length > 1 ? control.closest('fieldset,[role$=group]') : null;
  const groupName = getAriaName(group) || getText(group?.querySelector('legend'));
  const ownName =
    getText(labels.get(control.id) ?? control.closest('label')) || getAriaName(control);
  return groupName || ownName || (control.getAttribute('name') ?? '');
}

/** Sets attributes on `control` until the returned function is called. */
export function setAttributes(
  control: Element,
  attributes: Record<string, string | undefined>,
): () => void {
  const undos = Object.entries(attributes).map(([name, value]) => {
    const before = control.getAttribute(name);
    if (value === undefined || value === before) return ignore;
    control.setAttribute(name, value);
    return () => {
      // The app may have set it since, from `step.fieldErrors`.
      if (control.getAttribute(name) !== value) return;
      if (before === null) control.removeAttribute(name);
      else control.setAttribute(name, before);
    };
  });
  return combine(...undos);
}

/** The control's `aria-describedby`, with `ids` added. */
export function withDescription(control: Element, ids = ''): string | undefined {
  const all = `${control.getAttribute('aria-describedby') ?? ''} ${ids}`.split(' ').filter(Boolean);
  return [...new Set(all)].join(' ') || undefined;
}
