import type { ReactElement } from 'react';
import type { Controls } from '../../wizard/components/context.js';
import { ActionButton } from '../parts/button.js';

/** Cancel and Back, as far as they apply. */
export function LeaveButtons({ controls }: { controls: Controls }): ReactElement {
  const { labels } = controls;
  return (
    <>
      {controls.hasCancel && (
        <ActionButton
          className="rdu-cancel"
          isPaused={!controls.canDismiss}
          onPress={controls.dismiss}
        >
          {labels.cancel}
        </ActionButton>
      )}
      {controls.hasBack && (
        <ActionButton isPaused={!controls.canGoBack} onPress={controls.back}>
          {labels.back}
        </ActionButton>
      )}
    </>
  );
}
