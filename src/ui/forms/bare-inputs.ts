// Inputs that are not in a `Field`. They give what `FormData` gives, under their own names.

import { isBlankFile } from '../../core/platform.js';
import {
  HIDDEN_VALUE,
  isChoice,
  isFileInput,
  isSelect,
  readEntries,
  typeTexts,
  withoutFallback,
  type Control,
  type ControlsByName,
  type Entry,
} from './controls.js';

/** Their values by name. Whether a name gives an array depends on its controls, and never on how many are filled in. */
export function readBareInputs(
  controls: ControlsByName,
  data: FormData,
  isBare: (name: string) => boolean,
): Map<string, unknown> {
  const entries = new Map<string, Entry[]>();
  for (const [name, entry] of data) {
    if (!isBare(name) || isBlankFile(entry)) continue;
    if (entries.has(name)) entries.get(name)?.push(entry);
    else entries.set(name, [entry]);
  }
  const values = new Map<string, unknown>([...entries].map(([name, list]) => [name, list.at(-1)]));
  for (const [name, group] of controls) {
    const list = isBare(name) && readList(group, entries.get(name) ?? []);
    if (list) values.set(name, list);
  }
  return values;
}

function readList(controls: Control[], entries: Entry[]): unknown[] | undefined {
  const boxes = controls.filter(isChoice).filter(({ type }) => type === 'checkbox');
  // A hidden input beside checkboxes or radio buttons stands for "none".
  if (boxes.length > 1) {
    const fallbacks = controls
      .filter(({ type }) => type === 'hidden')
      .map(({ value }): Entry => value);
    return entries.filter(
      (entry) => !fallbacks.includes(entry) || readEntries(boxes).includes(entry),
    );
  }
  if (controls.some(isChoice)) return undefined;
  if (controls.some((it) => it.matches('[type=email][multiple]')))
    return entries.flatMap((entry) => String(entry).split(',')).filter(Boolean);
  return controls.length > 1 || controls[0]?.matches('[multiple]') ? entries : undefined;
}

/** Whether React sets the control's value. React says so only in the props that it keeps on the element. */
function isControlled(control: Control): boolean {
  const [, props] = Object.entries(control).find(([key]) => key.startsWith('__reactProps')) ?? [];
  return (
    (props as Record<string, unknown> | undefined)?.[isChoice(control) ? 'checked' : 'value'] !=
    null
  );
}

/** Puts `texts` back into uncontrolled inputs of one name, with the events that a user would cause. */
export function restoreBareInputs(controls: Control[], texts: string[]): void {
  for (const [index, control] of withoutFallback(controls).entries()) {
    if (isControlled(control) || isFileInput(control) || control.matches(HIDDEN_VALUE)) continue;
    if (isChoice(control)) {
      const isTicked = texts.includes(control.value);
      if (control.checked !== isTicked && (isTicked || control.type === 'checkbox'))
        control.click();
    } else if (isSelect(control) && control.multiple) typeTexts(control, texts);
    else if (index < texts.length) {
      const isKnown =
        !isSelect(control) || [...control.options].some((it) => it.value === texts[index]);
      if (isKnown) typeTexts(control, texts.slice(index));
    }
  }
}
