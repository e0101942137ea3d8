'use client';

import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { fieldErrorsOf, fieldOf } from '../../dialogs/validation.js';
import type { StepProblem } from '../../wizard/types.js';
import { combine, listen } from '../dom.js';
import { focusFirst, isTab, revealFocus } from '../modal/focus.js';
import { controlsNamed, labelOf, markInvalid } from './invalid-fields.js';

/** One message, and the controls that it is about. */
interface Problem {
  id: string;
  message: string;
  controls: HTMLElement[];
}

/** Every message in `error`, with the name of its field, which is empty if it has none. */
function messagesOf(error: StepProblem): [field: string, message: string][] {
  if (Array.isArray(error.issues)) return error.issues.map((it) => [fieldOf(it), it.message]);
  return Object.entries(fieldErrorsOf(error)) as [string, string][];
}

/** Lists what is wrong with the fields of the form around it, marks them, and focuses the first. */
export function FieldProblems({ error }: { error: StepProblem }): ReactElement {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [problems, setProblems] = useState<Problem[]>([]);

  useEffect(() => {
    const form = box.current?.closest('form');
    if (!form) return;
    const found = messagesOf(error)
      .map(([field, message], index) => ({
        id: `${id}${index}`,
        message,
        controls: controlsNamed(form, field),
      }))
      .sort(inFormOrder);
    setProblems(found);
    const unmarks = found.flatMap((it) => it.controls.map((one) => markInvalid(one, it.id)));
    focusFirst(found.flatMap(({ controls }) => controls));
    // The list stays in view, and must not cover the field that Tab leads to.
    const stopListening = listen(form, ['keyup'], (event) => {
      if (isTab(event)) revealFocus(form);
    });
    // In reverse, because each mark on a control restores what it found.
    return combine(...unmarks.reverse(), stopListening);
  }, [error, id]);

  // The list takes room from the fields.
  useEffect(() => reveal(box.current), [problems]);

  return (
    <div ref={box} role="alert" className="rdu-error rdu-problems">
      <ul>
        {problems.map(({ id: messageId, message, controls }) => {
          const [first] = controls;
          const text = <span id={messageId}>{message}</span>;
          if (!first) return <li key={messageId}>{text}</li>;
          return (
            <li key={messageId}>
              <a
                href={`#${first.id || messageId}`}
                onClick={(event) => {
                  event.preventDefault();
                  focusFirst(controls);
                  reveal(box.current);
                }}
              >
                <b>{labelOf(controls)}</b> {text}
              </a>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function reveal(box: Element | null): void {
  const form = box?.closest('form');
  if (form) revealFocus(form);
}

function inFormOrder({ controls: [a] }: Problem, { controls: [b] }: Problem): number {
  if (!a || !b || a === b) return Number(!a) - Number(!b);
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
