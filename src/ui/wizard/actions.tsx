import type { ReactElement, ReactNode } from 'react';
import type { Controls } from '../../wizard/components/context.js';
import { Button } from '../parts.js';

interface ActionsProps {
  controls: Controls;
  /** What has gone wrong. */
  notice?: ReactNode;
  /** The button that leads on. */
  children?: ReactNode;
}

/** The foot of a step, a failure or the loading state: the error, Cancel and Back. */
export function Actions({ controls, notice, children }: ActionsProps): ReactElement {
  const { labels } = controls;
  return (
    <div className="rdu-actions">
      {notice}
      {!controls.isFinal && (
        <Button className="rdu-cancel" isPaused={!controls.canDismiss} onPress={controls.dismiss}>
          {labels.cancel}
        </Button>
      )}
      {controls.hasBack && (
        <Button isPaused={!controls.canGoBack} onPress={controls.back}>
          {labels.back}
        </Button>
      )}
      {children}
    </div>
  );
}
