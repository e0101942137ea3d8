'use client';

import {
  useEffect,
  useRef,
  type ButtonHTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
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
  /** What the user reads. */
  message: ReactNode;
}

/** Announces `message`, if there is one. A new `error` scrolls it into view again. */
export function ErrorMessage({ id, error, message }: ErrorMessageProps): ReactElement | null {
  const element = useRef<HTMLDivElement>(null);
  // The message takes room from the fields.
  useEffect(() => {
    const form = element.current?.closest('form');
    element.current?.scrollIntoView?.({ block: 'nearest' });
    if (form) revealFocus(form);
  }, [error]);

  if (!message) return null;
  return (
    <div ref={element} id={id} role="alert" className="rdu-error">
      {message}
    </div>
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
