'use client';

import { useDeferredValue, useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { ignore } from '../../core/ignore.js';
import type { FieldErrors } from '../../dialogs/validation.js';
import { activeElementOf, combine, documentOf } from '../dom.js';
import { focusFirst, revealFocus } from '../frame/focus.js';
import { OUR_MESSAGE } from '../parts/labelled-control.js';
import { MessageBox } from '../parts/messages.js';
import { findById } from './controls.js';
import {
  getSlotAnchor,
  placeErrors,
  setAttributes,
  withDescription,
  type FieldProblem,
} from './error-placement.js';
import type { FormStore } from './store.js';
import { openDetailsAround } from './watch-form.js';

interface ErrorSummaryProps {
  store: FormStore;
  errors: FieldErrors;
  /** A new object for each submit that was refused, or `undefined` before the first. */
  submitAttempt: object | undefined;
  /** Whether several errors are listed, also if their fields show them. */
  listsAll: boolean;
  /** The first wrong field had the focus already, so moving the focus will not read its error out. */
  onAlreadyFocused(path: string | undefined): void;
}

/** A problem, with the id of its entry in the summary and the element for a message after its control. */
type PlacedProblem = FieldProblem & { id: string; slot?: HTMLElement | undefined };

/**
 * Focuses the first wrong field, and lists the errors. A `Field` shows its own error. For any other
 * control, this shows the error and marks the control.
 */
export function ErrorSummary({
  store,
  errors,
  submitAttempt,
  listsAll,
  onAlreadyFocused,
}: ErrorSummaryProps): ReactElement {
  const baseId = useId();
  const [placed, setPlaced] = useState<{
    problems: PlacedProblem[];
    submitAttempt?: object | undefined;
  }>({ problems: [] });
  const focusedFor = useRef<object>(undefined);
  const { problems } = placed;
  // An app with react-hook-form may render its own message a moment later, so the errors are placed again then.
  const errorsAfterApp = useDeferredValue(store.hookForm && errors);

  useEffect(() => {
    if (!store.element || (!Object.keys(errors).length && !problems.length)) return undefined;
    const found = placeErrors(store, store.element, errors).map(
      (problem, index): PlacedProblem => ({ ...problem, id: `${baseId}${index}` }),
    );
    const undos = found.map(attach);
    setPlaced({ problems: found, submitAttempt });
    return combine(...undos.reverse());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the problems are this effect's own result
  }, [store, errors, errorsAfterApp, submitAttempt]);

  // After the messages are in the page, so that the focused field is read out with its error.
  useEffect(() => {
    const first = placed.problems.find(({ controls }) => controls.length);
    // react-hook-form may validate while the user types, which is no reason to move the focus.
    if (!first || !store.element || focusedFor.current === placed.submitAttempt) return;
    focusedFor.current = placed.submitAttempt;
    const focused = activeElementOf(documentOf(store.element)) as HTMLElement;
    onAlreadyFocused(first.controls.includes(focused) ? first.path : undefined);
    focusField(store.element, first.controls);
  }, [store, placed, onAlreadyFocused]);

  const listed =
    listsAll && problems.length > 1
      ? problems
      : problems.filter(({ shownBy }) => shownBy === 'summary');
  // A `Field` is read out with its error when it gets the focus, so its message is not announced.
  const isAnnounced = listed.some(
    ({ shownBy, controls }) => shownBy === 'slot' || shownBy === 'summary' || !controls.length,
  );
  return (
    <>
      {listed.length > 0 && (
        <MessageBox kind="error" role={isAnnounced ? 'alert' : undefined}>
          <ul className="rdu-problems" style={{ margin: 0, padding: 0, listStyle: 'none' }}>
            {listed.map((problem) => (
              <li key={problem.path} id={problem.slot ? undefined : problem.id}>
                {problem.controls.length ? (
                  <ProblemLink store={store} problem={problem} />
                ) : (
                  problem.message
                )}
              </li>
            ))}
          </ul>
        </MessageBox>
      )}
      {problems.map(
        ({ path, message, slot }) =>
          slot &&
          createPortal(
            <MessageBox kind="field" role={listed.length === problems.length ? undefined : 'alert'}>
              {message}
            </MessageBox>,
            slot,
            path,
          ),
      )}
    </>
  );
}

function ProblemLink({
  store,
  problem,
}: {
  store: FormStore;
  problem: FieldProblem;
}): ReactElement {
  const { controls, label, message } = problem;
  const startsWithLabel = `${message} `.toLowerCase().startsWith(`${label.toLowerCase()} `);
  return (
    <a
      href={`#${controls[0]?.id ?? ''}`}
      style={{ color: 'inherit' }}
      onClick={(event) => {
        event.preventDefault();
        if (store.element) focusField(store.element, controls);
      }}
    >
      <b>{startsWithLabel ? message.slice(0, label.length) : label}</b>
      {startsWithLabel ? message.slice(label.length) : ` ${message}`}
    </a>
  );
}

/** Marks the controls of a problem that no `Field` shows, and adds its slot. Returns the function that undoes that. */
function attach(problem: PlacedProblem): () => void {
  const { controls, shownBy, id } = problem;
  controls.forEach(openDetailsAround);
  if (shownBy === 'field') return ignore;
  if (shownBy === 'slot') {
    const anchor = getSlotAnchor(controls);
    problem.slot = Object.assign(anchor.ownerDocument.createElement('div'), { id });
    problem.slot.setAttribute(OUR_MESSAGE, '');
    anchor.after(problem.slot);
  }
  const mark = (control: HTMLElement): (() => void) =>
    setAttributes(control, {
      'aria-invalid': 'true',
      'aria-describedby': withDescription(control, shownBy === 'app' ? '' : id),
    });
  return combine(...controls.map(mark), () => problem.slot?.remove());
}

/** Focuses a field, and scrolls its error into view with it. */
function focusField(form: HTMLFormElement, controls: HTMLElement[]): void {
  focusFirst([...controls.filter((control) => control.matches(':checked')), ...controls]);
  const described = activeElementOf(documentOf(form))?.closest('[aria-describedby]');
  const errorId = described?.getAttribute('aria-describedby')?.split(' ').at(-1);
  if (errorId) findById(form, errorId)?.scrollIntoView?.({ block: 'nearest' });
  revealFocus(form);
}
