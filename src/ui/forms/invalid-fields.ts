import { tabStopsIn } from '../frame/focus.js';
import { toPath } from './paths.js';
import { fieldsByName, type FormElement } from './read-form.js';

/** Where a UI kit's control keeps its value. */
export const HIDDEN_VALUE = '[type=hidden],[aria-hidden=true]';

/**
 * What the user operates to fill in the field `path`. `address.city` also finds `address[city]`,
 * and `topics.1` finds `topics`.
 */
export function controlsNamed(form: HTMLFormElement, path: string): HTMLElement[] {
  const groups = [...fieldsByName(form)].map(([name, fields]) => [toPath(name), fields] as const);
  const [, fields = []] =
    groups.find(([name]) => name === path) ??
    groups.find(([name]) => path.startsWith(`${name}.`) || name.startsWith(`${path}.`)) ??
    [];
  const visible = fields.filter((field) => !field.matches(HIDDEN_VALUE));
  return visible.length ? visible : fields.flatMap(controlBeside);
}

/** A UI kit's select or checkbox keeps its value in a hidden field next to what the user sees. */
function controlBeside({ previousElementSibling, parentElement }: FormElement): HTMLElement[] {
  if (previousElementSibling?.matches('[role]')) return [previousElementSibling as HTMLElement];
  return parentElement && !parentElement.matches('form')
    ? tabStopsIn(parentElement).slice(0, 1)
    : [];
}

/** The words that the user sees for a field, or for a group of them. */
export function labelOf(controls: HTMLElement[]): string {
  const control = controls[0] as FormElement;
  const root = control.getRootNode() as Document;
  const textOf = (label: Element | null | undefined): string => {
    // A label around a select would bring its options along.
    const copy = label?.cloneNode(true) as Element | undefined;
    copy?.querySelectorAll('select,textarea,button').forEach((inner) => inner.remove());
    return copy?.textContent.trim() ?? '';
  };
  const ariaNameOf = (element: Element | null): string =>
    textOf(root.getElementById(element?.getAttribute('aria-labelledby')?.split(' ')[0] ?? '')) ||
    (element?.getAttribute('aria-label') ?? '');

  const group = controls.length > 1 ? control.closest('fieldset,[role$=group]') : null;
  const groupName = ariaNameOf(group) || textOf(group?.querySelector('legend'));
  return groupName || textOf(control.labels?.[0]) || ariaNameOf(control) || control.name || '';
}

/** Marks `control` as invalid and ties it to its message, until the returned function is called. */
export function markInvalid(control: HTMLElement, messageId: string): () => void {
  const describedBy = control.getAttribute('aria-describedby') ?? '';
  const marks = {
    'aria-invalid': 'true',
    'aria-describedby': `${describedBy} ${messageId}`.trim(),
  };
  const undos = Object.entries(marks).map(([name, value]) => {
    const before = control.getAttribute(name);
    control.setAttribute(name, value);
    return () => {
      // The step may have set it since, from `step.fieldErrors`.
      if (before === value || control.getAttribute(name) !== value) return;
      if (before === null) control.removeAttribute(name);
      else control.setAttribute(name, before);
    };
  });
  return () => undos.forEach((undo) => undo());
}
