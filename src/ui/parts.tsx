'use client';

import {
  useEffect,
  useRef,
  type ButtonHTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { messageOf } from '../core/message.js';
import { isDismissed } from '../core/outcome.js';
import { SHARED_LABELS } from '../dialogs/labels.js';
import { revealFocus } from './modal/focus.js';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'secondary' | 'primary' | 'danger';
  /** Looks disabled and ignores clicks, but keeps the focus, which `disabled` would drop. */
  isPaused?: boolean;
  /** Paused, with a spinner. */
  isBusy?: boolean;
  /** What the button is for. The app's `onClick` comes first, and can prevent it. */
  onPress?(): void;
}

/** A built-in button. */
export function Button({
  variant = 'secondary',
  isBusy,
  isPaused = isBusy,
  className = '',
  onClick,
  onPress,
  ...attributes
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={`rdu-button ${className}`.trim()}
      data-variant={variant}
      aria-busy={isBusy || undefined}
      aria-disabled={isPaused || undefined}
      onClick={(event) => {
        if (isPaused) event.preventDefault();
        else onClick?.(event);
        if (!event.defaultPrevented) onPress?.();
      }}
      {...attributes}
    />
  );
}

interface ErrorMessageProps {
  id?: string | undefined;
  error: unknown;
  /** Shown for an error that has no message. */
  fallback: ReactNode;
}

/** Announces `error`, if there is one. A dismissal is none. */
export function ErrorMessage({ id, error, fallback }: ErrorMessageProps): ReactElement | null {
  const element = useRef<HTMLParagraphElement>(null);
  // The message takes room from the fields.
  useEffect(() => {
    const form = element.current?.closest('form');
    element.current?.scrollIntoView?.({ block: 'nearest' });
    if (form) revealFocus(form);
  }, [error]);

  if (!error || isDismissed(error)) return null;
  return (
    <p ref={element} id={id} role="alert" className="rdu-error">
      {messageOf(error) || fallback || SHARED_LABELS.error}
    </p>
  );
}

/** Reads `label` out on going busy. A button's `aria-busy` is not heard from a field. */
export function BusyNotice({ isBusy, label }: { isBusy: boolean; label: ReactNode }): ReactElement {
  return (
    <span className="rdu-visually-hidden" aria-live="polite">
      {isBusy && label}
    </span>
  );
}

/** Lets the line breaks in a string show. */
export function withLineBreaks(text: ReactNode): ReactNode {
  const hasBreaks = typeof text === 'string' && text.includes('\n');
  return hasBreaks ? <span className="rdu-lines">{text}</span> : text;
}
