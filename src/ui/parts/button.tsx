'use client';

import type { ReactElement } from 'react';
import type { ButtonProps } from '../../dialogs/part-types.js';
import { classNames, useParts } from './use-parts.js';

function BuiltInButton({
  variant,
  isQuiet,
  isBusy,
  className,
  ...attributes
}: ButtonProps): ReactElement {
  return (
    <button
      className={classNames('rdu-button', className)}
      data-variant={variant}
      data-quiet={isQuiet || undefined}
      {...attributes}
    />
  );
}

interface ActionButtonProps extends ButtonProps {
  /** Looks disabled and ignores clicks, but keeps the focus, which `disabled` would drop. */
  isPaused?: boolean | undefined;
  /** What the button is for. The app's `onClick` comes first, and can prevent it. */
  onPress?(): void;
}

/** The provider's button, with the behaviour of the package's own buttons. */
export function ActionButton({
  variant = 'secondary',
  isBusy,
  isPaused = isBusy,
  onClick,
  onPress,
  children,
  ...attributes
}: ActionButtonProps): ReactElement {
  const { button: Part = BuiltInButton } = useParts();
  // Page translation replaces text nodes, and React throws when it inserts a kit's spinner before a
  // replaced node. The span is never replaced. The built-in button inserts nothing, so it needs no span.
  const label =
    Part === BuiltInButton ? children : <span style={{ display: 'contents' }}>{children}</span>;
  return (
    <Part
      type="button"
      variant={variant}
      isBusy={isBusy}
      aria-busy={isBusy || undefined}
      aria-disabled={isPaused || undefined}
      onClick={(event) => {
        if (isPaused) event.preventDefault();
        else onClick?.(event);
        if (!event.defaultPrevented) onPress?.();
      }}
      {...attributes}
    >
      {label}
    </Part>
  );
}

/**
 * A button that looks like the others in a dialog or a step. It renders the provider's `button` part.
 *
 * @example
 * <StepForm footer={<Button onClick={step.pause}>Save and exit</Button>}>…</StepForm>
 */
export const Button: (props: ButtonProps) => ReactElement = ActionButton;
