'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { activeElementOf, contains } from '../dom.js';
import { fieldsIn, focusFirst, keepTitleInView, markInitialFocus } from '../modal/focus.js';
import { ignoreLeftoverInput } from '../modal/leftover-input.js';

/** The built-in outline, or the current step in a replaced `progress` part. */
const OUTLINE = '.rdu-outline, [aria-current=step]';

interface ScreenProps {
  /** `false` until the user has turned to a wizard in the page. */
  takesFocus: boolean;
  /** A step under a failure can be read, but not used. */
  isInert?: boolean;
  isHidden?: boolean;
  children: ReactNode;
}

/** A step, a failure or the loading state. It takes the focus when it appears. */
export function Screen({
  takesFocus,
  isInert = false,
  isHidden,
  children,
}: ScreenProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  // <Activity> runs effects again when it shows a tab, which is no reason to move the focus.
  const hasAppeared = useRef(false);

  useEffect(() => {
    // React 18 does not know the `inert` attribute.
    root.current?.toggleAttribute('inert', isInert);
    const isNew = !isInert && !hasAppeared.current;
    hasAppeared.current = !isInert;
    if (isNew && takesFocus && root.current) {
      focusInside(root.current);
      markInitialFocus(root.current);
    }
  }, [isInert, takesFocus]);

  // The next step's button is often just where the last one's was.
  useEffect(() => {
    const wizard = root.current?.closest('.rdu-wizard');
    if (wizard && !isInert) return ignoreLeftoverInput(wizard);
  }, [isInert]);

  return (
    <div ref={root} className="rdu-step" tabIndex={-1} hidden={isHidden}>
      {children}
    </div>
  );
}

function focusInside(root: HTMLElement): void {
  // The step has used autoFocus, or has turned to a field that is wrong.
  if (contains(root, activeElementOf(root.ownerDocument))) return;
  const heading = root.querySelector<HTMLElement>('h1,h2,h3,h4,h5,h6');
  heading?.setAttribute('tabindex', '-1');
  // A heading is no control, and without our stylesheet it would show a focus ring.
  [heading, root].forEach((element) => element?.style.setProperty('outline', 'none'));
  const content = root.closest('.rdu-content');
  // The last step may have been scrolled to its end.
  const outline = content ? null : root.closest('.rdu-wizard')?.querySelector(OUTLINE);
  if (!content) (outline ?? heading ?? root).scrollIntoView?.({ block: 'nearest' });
  // Firefox scrolls to a focused field later, which would undo the scrolling below.
  focusFirst([...fieldsIn(root), heading, root], { preventScroll: true });
  keepTitleInView(content ?? root, heading, outline);
}
