'use client';

// The provider's parts for layout and text, each with its built-in look.
import { Fragment, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { useDialogLabels } from '../../dialogs/context.js';
import type {
  HeadingPartProps,
  LayoutPartProps,
  ProgressBarPartProps,
} from '../../dialogs/part-types.js';
import { useParts } from './use-parts.js';

interface ActionsProps extends LayoutPartProps {
  message?: ReactNode;
  /** How far the running action has got, if it has said so. */
  progress?: number | undefined;
}

/** A row of buttons, which stays in view with the progress. In the built-in look, so does `message`. */
export function Actions({ message, progress, children }: ActionsProps): ReactElement {
  const { actions: Part, progressBar: ProgressBar = BuiltInProgressBar } = useParts();
  const { progress: label } = useDialogLabels();
  const bar = progress !== undefined && <ProgressBar value={progress} label={label} />;
  if (Part)
    return (
      <>
        {message}
        <Part>
          {bar}
          {children}
        </Part>
      </>
    );
  return (
    <div className="rdu-actions">
      {message}
      {bar}
      {children}
    </div>
  );
}

function BuiltInProgressBar({ value, label }: ProgressBarPartProps): ReactElement {
  return <progress className="rdu-progress" value={value} aria-label={label} />;
}

/** A column. The built-in look needs no element, because its parts have margins. */
export function Stack({ children }: LayoutPartProps): ReactElement {
  const { stack: Part = Fragment } = useParts();
  return <Part>{children}</Part>;
}

function BuiltInHeading({ kind, as: Tag, ...attributes }: HeadingPartProps): ReactElement {
  return <Tag className={kind === 'step' ? 'rdu-step-title' : 'rdu-title'} {...attributes} />;
}

/** The title of a step, or of a wizard in the page. */
export function Heading(props: HeadingPartProps): ReactElement {
  const { heading: Part = BuiltInHeading } = useParts();
  return <Part {...props} />;
}

/** The styles of the class `rdu-visually-hidden`, for an app that has no stylesheet of ours. */
export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: -1,
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** The attributes of an element that only screen readers find. */
export function useVisuallyHidden(): { className: string } | { style: CSSProperties } {
  // A strict Content-Security-Policy refuses inline styles in server HTML, so the class is preferred.
  return useParts().hasStylesheet
    ? { className: 'rdu-visually-hidden' }
    : { style: VISUALLY_HIDDEN };
}

/** Lets the line breaks in a string show. */
export function withLineBreaks(text: ReactNode): ReactNode {
  const hasBreaks = typeof text === 'string' && text.includes('\n');
  return hasBreaks ? <span style={{ whiteSpace: 'pre-line' }}>{text}</span> : text;
}
