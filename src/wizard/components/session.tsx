'use client';

import { Suspense, type ReactElement } from 'react';
import { rejection } from '../../core/outcome.js';
import { Boundary } from '../../dialogs/boundary.js';
import { requireView } from '../../dialogs/config.js';
import { useSession, type SessionProps } from './use-session.js';

/** Shows a wizard with the app's frame and steps, and nothing else. */
export function HeadlessSession(props: SessionProps): ReactElement {
  const { Frame, frameProps, stepElement, stepKey } = useSession(props);
  const OwnFrame = requireView(Frame, 'frame');
  return (
    <Boundary
      onError={(error) =>
        props.connection.engine.dispatch({ type: 'ended', outcome: rejection(error) })
      }
    >
      <OwnFrame {...frameProps}>
        {stepElement && <Suspense key={stepKey}>{stepElement}</Suspense>}
      </OwnFrame>
    </Boundary>
  );
}
