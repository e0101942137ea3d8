import type { ButtonHTMLAttributes, ReactElement, ReactNode } from 'react';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'secondary' | 'primary' | 'danger';
  /** Looks disabled and ignores clicks, but keeps the focus, which `disabled` would drop. */
  isPaused?: boolean;
  /** Paused, with a spinner. */
  isBusy?: boolean;
}

/** A stock button. */
export function Button({
  variant = 'secondary',
  isBusy,
  isPaused = isBusy,
  onClick,
  ...attributes
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="rdu-button"
      data-variant={variant}
      aria-busy={isBusy || undefined}
      aria-disabled={isPaused || undefined}
      onClick={(event) => (isPaused ? event.preventDefault() : onClick?.(event))}
      {...attributes}
    />
  );
}

interface ErrorMessageProps {
  id?: string;
  error: unknown;
  /** Shown for an error that has no message. */
  fallback: ReactNode;
}

/** Announces `error`, if there is one. */
export function ErrorMessage({ id, error, fallback }: ErrorMessageProps): ReactElement | null {
  const message: unknown = (error as Error | undefined)?.message ?? error;
  return error ? (
    <p id={id} role="alert" className="rdu-error">
      {(typeof message === 'string' && message) || fallback || 'Something went wrong.'}
    </p>
  ) : null;
}
