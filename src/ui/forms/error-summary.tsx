'use client';

import { useEffect, useId, useRef, useState, type ReactElement, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { ignore } from '../../core/ignore.js';
import { activeElementOf, combine } from '../dom.js';
import { focusFirst, revealFocus } from '../frame/focus.js';
import { MessageBox } from '../parts/messages.js';
import { isPartOf } from './form-context.js';
import { controlsNamed, labelOf, markInvalid } from './invalid-fields.js';
import { toPath } from './paths.js';
import type { FieldSpec } from './read-form.js';
import type { FormErrors } from './use-field-errors.js';

/** One message, and the controls that it is about. */
interface FieldProblem {
  path: string;
  message: string;
  controls: HTMLElement[];
  /** The element that shows the message under a control that is not in a `Field`. */
  slot?: HTMLElement | undefined;
}

interface ErrorSummaryProps extends Pick<FormErrors, 'errors' | 'occasion'> {
  formRef: RefObject<HTMLFormElement | null>;
  specs: ReadonlySet<FieldSpec>;
  /** Whether the app may show the messages of its bare inputs itself, as with react-hook-form. */
  mayBeShownByApp: boolean;
  /** The first wrong field had the focus already, so moving the focus will not read its error out. */
  onAlreadyFocused(path: string | undefined): void;
}

/**
 * Focuses the first wrong field, and lists the errors if there are several. A `Field` shows its own
 * error. For any other control, this shows the error under it and marks the control.
 */
export function ErrorSummary({
  errors,
  occasion,
  formRef,
  specs,
  mayBeShownByApp,
  onAlreadyFocused,
}: ErrorSummaryProps): ReactElement {
  const id = useId();
  const [problems, setProblems] = useState<FieldProblem[]>([]);
  const focusedFor = useRef<unknown>(undefined);
  const errorsKey = JSON.stringify(errors);

  useEffect(() => {
    const form = formRef.current;
    if (!form || (errorsKey === '{}' && !problems.length)) return undefined;
    const fieldPaths = [...specs].map(({ name }) => toPath(name));
    const undos: (() => void)[] = [];
    const found = Object.entries(errors)
      .map(([path, message = '']): FieldProblem => ({
        path,
        message,
        controls: path ? controlsNamed(form, path) : [],
      }))
      .sort(inFormOrder);
    for (const [index, problem] of found.entries()) {
      const isInField = fieldPaths.some((path) => isPartOf(problem.path, path));
      const isShownByApp = mayBeShownByApp && hasOwnMessage(form, problem.message);
      if (!isInField && !isShownByApp) undos.push(attachSlot(problem, `${id}${index}`));
    }
    setProblems(found);
    return combine(...undos.reverse());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `errorsKey` stands for `errors`
  }, [errorsKey, occasion]);

  // After the messages are in the page, so that the focused field is read out with its error.
  useEffect(() => {
    const first = problems.find(({ controls }) => controls.length);
    if (!first || !formRef.current || focusedFor.current === occasion) return;
    focusedFor.current = occasion;
    // react-hook-form may validate while the user types, before any submission.
    if (!occasion.error && !occasion.refusals) return;
    const hadFocus = first.controls.includes(
      activeElementOf(formRef.current.ownerDocument) as HTMLElement,
    );
    onAlreadyFocused(hadFocus ? first.path : undefined);
    focusField(formRef.current, first.controls);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only new problems move the focus
  }, [problems]);

  const hasSummary = problems.length > 1 || problems.some(({ controls }) => !controls.length);
  // A `Field` is read out with its error when it gets the focus, so its message is not announced.
  const isAnnounced = problems.some(({ slot, controls }) => slot || !controls.length);
  return (
    <>
      {hasSummary && (
        <MessageBox kind="error" role={isAnnounced ? 'alert' : undefined}>
          <ul className="rdu-problems" style={{ margin: 0, padding: 0, listStyle: 'none' }}>
            {problems.map(({ path, message, controls }) => (
              <li key={path}>
                {controls.length ? (
                  <a
                    href={`#${controls[0]?.id ?? ''}`}
                    style={{ color: 'inherit' }}
                    onClick={(event) => {
                      event.preventDefault();
                      if (formRef.current) focusField(formRef.current, controls);
                    }}
                  >
                    <b>{labelOf(controls)}</b>
                    {` ${message}`}
                  </a>
                ) : (
                  message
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
            <MessageBox kind="field" role={hasSummary ? undefined : 'alert'}>
              {message}
            </MessageBox>,
            slot,
            path,
          ),
      )}
    </>
  );
}

function hasOwnMessage(form: HTMLFormElement, message: string): boolean {
  const inSummary = form.querySelector('.rdu-problems')?.textContent ?? '';
  return form.textContent.replace(inSummary, '').includes(message);
}

/** Adds an element for the message after the control and its label, and ties the control to it. */
function attachSlot(problem: FieldProblem, id: string): () => void {
  const last = problem.controls.at(-1);
  if (!last) return ignore;
  const slot = Object.assign(last.ownerDocument.createElement('div'), { id });
  (last.closest('label') ?? last).after(slot);
  problem.slot = slot;
  return combine(...problem.controls.map((control) => markInvalid(control, id)), () =>
    slot.remove(),
  );
}

/** Focuses a field, and scrolls its error into view with it. */
function focusField(form: HTMLFormElement, controls: HTMLElement[]): void {
  focusFirst([...controls.filter((control) => control.matches(':checked')), ...controls]);
  const described = activeElementOf(form.ownerDocument)?.closest('[aria-describedby]');
  const errorId = described?.getAttribute('aria-describedby')?.split(' ').at(-1) ?? '';
  (form.getRootNode() as Document)
    .getElementById?.(errorId)
    ?.scrollIntoView?.({ block: 'nearest' });
  revealFocus(form);
}

function inFormOrder({ controls: [a] }: FieldProblem, { controls: [b] }: FieldProblem): number {
  if (!a || !b || a === b) return Number(!a) - Number(!b);
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
