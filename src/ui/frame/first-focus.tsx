'use client';

// Where the focus goes when a dialog or a wizard's step appears.
import {
  useEffect,
  useLayoutEffect,
  useRef,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { activeElementOf, callOn, contains, documentOf } from '../dom.js';
import { focusFirst, keepTitleInView, revealFocus, tabStopsIn } from './focus.js';

const FIELDS =
  'input,select,textarea,[role=combobox],[role=checkbox],[role=radio],[role=radiogroup],[role=switch]';

/** The top of a step, which has to be in sight when the step appears. */
interface StepStart {
  heading: Element | null;
  outline: Element | null | undefined;
}

/**
 * Gives `root` the focus: `chosen` if there is one, or else the first field. Without a field, a dialog
 * starts at its first control, and a step at its heading.
 */
export function giveFirstFocus(
  root: HTMLElement,
  chosen: Element | undefined,
  step?: StepStart,
): void {
  // Only the built-in modal has a title that scrolls with the content.
  const scrollArea = callOn(root, 'closest', '.rdu-content');
  const stops = tabStopsIn(root);
  const fields = stops.filter((stop) => stop.matches(FIELDS));
  if (!chosen) {
    if (step && !scrollArea)
      (step.outline ?? step.heading ?? root).scrollIntoView?.({ block: 'nearest' });
    // Firefox scrolls to a focused field later, which would undo the scrolling below.
    focusFirst([...fields, ...(step ? [step.heading, root] : stops)], { preventScroll: true });
  }
  if (!step && scrollArea) keepTitleInView(scrollArea);
  else if (!step) revealFocus(root);
  // A step may have turned to a wrong field, however far down that is.
  else if (!chosen)
    keepTitleInView(scrollArea ?? root, step.heading, scrollArea ? null : step.outline);
  // Mantine moves the focus again after its modal has opened, to the element with this attribute.
  focusedIn(root)?.setAttribute('data-autofocus', '');
}

/** The focused element, if it is inside `root`. */
export function focusedIn(root: Element): Element | undefined {
  const focused = activeElementOf(documentOf(root));
  return focused && contains(root, focused) ? focused : undefined;
}

interface FirstFocusProps {
  /** The element that `children` render. */
  root: RefObject<HTMLElement | null>;
  /** Whether typing replaces the text of the first field, as in `window.prompt`. */
  selectsText: boolean | undefined;
  children: ReactNode;
}

/** Gives a dialog its first focus. It goes inside the modal, because a kit may mount the content late. */
export function FirstFocus({ root, selectsText, children }: FirstFocusProps): ReactElement {
  const modalsChoice = useRef<Element | null>(null);
  const firstFocus = useRef<Element>(undefined);
  useEffect(() => {
    // When StrictMode runs effects again, a kit may have moved the focus back to the opener.
    if (!root.current || focusFirst([firstFocus.current])) return;
    if (selectsText) root.current.querySelector('input')?.select();
    // A focus that has moved since the modal opened was set by the content, as with `autoFocus`.
    const focused = focusedIn(root.current);
    giveFirstFocus(root.current, focused === modalsChoice.current ? undefined : focused);
    firstFocus.current = focusedIn(root.current);
  }, [root, selectsText]);
  return (
    <>
      <RecordFocus into={modalsChoice} />
      {children}
    </>
  );
}

/** Its effect runs before React applies the `autoFocus` of its later siblings. */
function RecordFocus({ into }: { into: RefObject<Element | null> }): null {
  useLayoutEffect(() => {
    into.current ??= activeElementOf(document);
  }, [into]);
  return null;
}
