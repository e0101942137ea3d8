'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { focusFirst } from '../../ui/modal/focus.js';
import { ignoreLeftoverInput } from '../../ui/modal/leftover-input.js';

interface ScreenProps {
  /** `false` until the user has turned to a wizard in the page. */
  takesFocus: boolean;
  isHidden?: boolean;
  children: ReactNode;
}

/** A step, a failure or the loading state. It takes the focus when it appears. */
export function Screen({ takesFocus, isHidden, children }: ScreenProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  // <Activity> runs effects again when it shows a tab, which is no reason to move the focus.
  const hasAppeared = useRef(false);

  useEffect(() => {
    const isNew = !isHidden && !hasAppeared.current;
    hasAppeared.current = !isHidden;
    if (isNew && takesFocus && root.current) focusInside(root.current);
  }, [isHidden, takesFocus]);

  // The next step's button is often just where the last one's was.
  useEffect(() => (isHidden ? undefined : ignoreLeftoverInput()), [isHidden]);

  return (
    <div ref={root} className="rdu-step" tabIndex={-1} hidden={isHidden}>
      {children}
    </div>
  );
}

function focusInside(root: HTMLElement): void {
  // The step has used autoFocus.
  if (root.contains(document.activeElement)) return;
  const fields = [...root.querySelectorAll<HTMLInputElement>('input,select,textarea')];
  // As with Tab, a radio group is entered at its checked button.
  const isPassedOver = ({ type, name, checked }: HTMLInputElement): boolean =>
    type === 'radio' && !checked && fields.some((other) => other.name === name && other.checked);
  const heading = root.querySelector('h1,h2,h3,h4,h5,h6');
  heading?.setAttribute('tabindex', '-1');
  focusFirst([...fields.filter((field) => !isPassedOver(field)), heading, root]);
}
