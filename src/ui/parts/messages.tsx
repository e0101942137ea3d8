'use client';

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { MessagePartProps } from '../../dialogs/part-types.js';
import { revealFocus } from '../frame/focus.js';
import { useVisuallyHidden } from './layout.js';
import { useParts } from './use-parts.js';

const MESSAGE_CLASSES = { error: 'rdu-error', notice: 'rdu-notice', field: 'rdu-field-error' };

function BuiltInMessage({ kind, ...attributes }: MessagePartProps): ReactElement {
  return <div className={MESSAGE_CLASSES[kind]} {...attributes} />;
}

/** The provider's `message` part. */
export function MessageBox(props: MessagePartProps): ReactElement {
  const { message: Part = BuiltInMessage } = useParts();
  return <Part {...props} />;
}

interface ErrorMessageProps {
  id?: string | undefined;
  error: unknown;
  /** What the user reads. */
  message: ReactNode;
}

/** Announces `message`, if there is one. A new `error` scrolls it into view again. */
export function ErrorMessage({ id, error, message }: ErrorMessageProps): ReactElement | null {
  const text = useRef<HTMLDivElement>(null);
  // The message takes room from the fields.
  useEffect(() => {
    const form = text.current?.closest('form');
    text.current?.closest('[role=alert]')?.scrollIntoView?.({ block: 'nearest' });
    if (form) revealFocus(form);
  }, [error]);

  if (!message) return null;
  return (
    <MessageBox kind="error" id={id} role="alert">
      <div ref={text}>{message}</div>
    </MessageBox>
  );
}

/** Reads `label` out on going busy. A button's `aria-busy` is not heard from a field. */
export function BusyNotice({ isBusy, label }: { isBusy: boolean; label: ReactNode }): ReactElement {
  return (
    <span {...useVisuallyHidden()} aria-live="polite">
      {isBusy && label}
    </span>
  );
}
