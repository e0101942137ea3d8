'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { focusedIn, giveFirstFocus } from '../frame/first-focus.js';
import { focusFirst } from '../frame/focus.js';
import { ignoreLeftoverInput } from '../frame/leftover-input.js';

/** The built-in outline, or the current step in a replaced `progress` part. */
const OUTLINE = '.rdu-outline, [aria-current=step]';

interface ScreenProps {
  id?: string | undefined;
  /** `false` until the user has turned to a wizard in the page. */
  takesFocus: boolean;
  /** A step under a failure can be read, but not used. */
  isInert?: boolean;
  isHidden?: boolean;
  children: ReactNode;
}

/** A step, a failure or the loading state. It takes the focus when it appears. */
export function Screen({
  id,
  takesFocus,
  isInert = false,
  isHidden,
  children,
}: ScreenProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  // <Activity> runs effects again when it shows a tab, which is no reason to move the focus.
  const hasAppeared = useRef(false);
  const justFocused = useRef<Element>(undefined);

  useEffect(() => {
    // React 18 does not know the `inert` attribute.
    root.current?.toggleAttribute('inert', isInert);
    const isNew = !isInert && !hasAppeared.current;
    hasAppeared.current = !isInert;
    // When StrictMode runs effects again, a kit may have moved the focus back to the opener.
    if (justFocused.current) focusFirst([justFocused.current]);
    if (!isNew || !takesFocus || !root.current) return;
    focusStep(root.current);
    justFocused.current = focusedIn(root.current);
    void Promise.resolve().then(() => (justFocused.current = undefined));
  }, [isInert, takesFocus]);

  // The next step's button is often just where the last one's was.
  useEffect(() => {
    const wizard = root.current?.closest('.rdu-wizard');
    if (wizard && !isInert) return ignoreLeftoverInput(wizard);
  }, [isInert]);

  return (
    <div ref={root} id={id} className="rdu-step" tabIndex={-1} hidden={isHidden}>
      {children}
    </div>
  );
}

function focusStep(root: HTMLElement): void {
  const heading = root.querySelector<HTMLElement>('h1,h2,h3,h4,h5,h6');
  const outline = root.closest('.rdu-wizard')?.querySelector(OUTLINE);
  heading?.setAttribute('tabindex', '-1');
  // A heading is no control, and without our stylesheet it would show a focus ring.
  [heading, root].forEach((element) => element?.style.setProperty('outline', 'none'));
  giveFirstFocus(root, focusedIn(root), { heading, outline });
}
