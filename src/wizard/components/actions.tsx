import type { ReactElement, ReactNode } from 'react';
import { Button, ErrorMessage } from '../../ui/parts.js';
import type { Controls } from './context.js';

interface ActionsProps {
  controls: Controls;
  error?: unknown;
  /** The button that leads on. */
  children?: ReactNode;
}

/** The foot of a step, a failure or the loading state: the error, Cancel and Back. */
export function Actions({ controls, error, children }: ActionsProps): ReactElement {
  const { labels } = controls;
  return (
    <div className="rdu-actions">
      <ErrorMessage error={error} fallback={labels.error} />
      <Button
        className="rdu-button rdu-cancel"
        isPaused={!controls.canDismiss}
        onClick={controls.dismiss}
      >
        {labels.cancel}
      </Button>
      {controls.hasBack && (
        <Button isPaused={!controls.canGoBack} onClick={controls.back}>
          {labels.back}
        </Button>
      )}
      {children}
    </div>
  );
}
