'use client';

// Keeps what the user enters into a prerendered step before hydration. React fires no event for it,
// so react-hook-form and controlled inputs would show a text and send none.
import { useEffect, useId, useReducer, useState, type ReactElement, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../hooks/use-client-layout-effect.js';
import { queryAll } from '../dom.js';
import {
  isChoice,
  isFileInput,
  isSelect,
  readEntries,
  typeTexts,
  type Control,
} from '../forms/controls.js';

/** One control that the user has changed. */
interface EarlyEdit {
  /** Puts back what the server rendered. */
  undo(): void;
  /** Makes the edit again, with the event that React listens for. */
  redo(): void;
}

/** Renders a step, whose outermost element has to get `id`. */
export function EarlyInput({ children }: { children(id: string): ReactNode }): ReactElement {
  const id = useId();
  // Read while rendering, because hydration itself overwrites a textarea.
  const [edits] = useState(() => findEdits(id));
  // This effect follows those of the step, so the step's form is listening.
  useEffect(() => edits.splice(0).forEach((edit) => edit.redo()), [edits]);
  return (
    <>
      <UndoEdits edits={edits} />
      {children(id)}
    </>
  );
}

/** Comes before the step, so that the step's form starts from its defaults and then sees a real edit. */
function UndoEdits({ edits }: { edits: EarlyEdit[] }): null {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useClientLayoutEffect(() => {
    edits.forEach((edit) => edit.undo());
    // React runs pending effects before it renders again, so no empty field is ever painted.
    if (edits.length) renderAgain();
  }, [edits]);
  return null;
}

function findEdits(id: string): EarlyEdit[] {
  const step = typeof document === 'undefined' ? null : document.getElementById(id);
  if (!step) return [];
  return queryAll<Control>(step, 'input,select,textarea').flatMap((it) => findEdit(it) ?? []);
}

function findEdit(control: Control): EarlyEdit | undefined {
  if (isChoice(control)) return findChoiceEdit(control);
  if (isFileInput(control)) {
    const redo = (): void => void control.dispatchEvent(new Event('change', { bubbles: true }));
    return control.files?.length ? { undo() {}, redo } : undefined;
  }
  const shown = readEntries([control]).map(String);
  const defaults = readDefaults(control);
  if (JSON.stringify(shown) === JSON.stringify(defaults)) return undefined;
  if (isSelect(control)) {
    const undo = (): void =>
      [...control.options].forEach((it) => (it.selected = it.defaultSelected));
    return { undo, redo: () => typeTexts(control, shown) };
  }
  const { selectionStart, selectionEnd } = control;
  return {
    undo: () => void (control.value = control.defaultValue),
    redo() {
      typeTexts(control, shown);
      if (control.matches(':focus') && selectionStart !== null)
        control.setSelectionRange(selectionStart, selectionEnd);
    },
  };
}

function findChoiceEdit(control: HTMLInputElement): EarlyEdit | undefined {
  const { checked, defaultChecked } = control;
  if (checked === defaultChecked) return undefined;
  return {
    undo: () => void (control.checked = defaultChecked),
    redo() {
      if (control.checked !== checked && (checked || control.type === 'checkbox')) control.click();
    },
  };
}

/** What a control shows until it is edited. The browser decides that for a range, a colour and a select. */
function readDefaults(control: Control): string[] {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Control);
  form.reset();
  return readEntries([copy]).map(String);
}
