'use client';

import { Suspense, type ReactElement } from 'react';
import { rejection } from '../../core/outcome.js';
import { Boundary } from '../../dialogs/boundary.js';
import { useSession, type SessionProps } from '../../wizard/components/use-session.js';
import { isEditable } from '../../wizard/machine/state.js';
import { Button, ErrorMessage } from '../parts.js';
import { useOwnModal } from '../views/shell.js';
import { Actions } from './actions.js';
import { BuiltInFrame } from './frame.js';
import { Screen } from './screen.js';
import { StepAnnouncer } from './step-announcer.js';

/** Shows a wizard with the built-in parts, in a modal or in the page. */
export function BuiltInSession(props: SessionProps): ReactElement {
  const { connection, options, isModal } = props;
  const {
    state,
    controls,
    Frame = BuiltInFrame,
    frameProps,
    stepElement,
    stepKey,
  } = useSession(props);
  const { labels, failure } = frameProps;
  const isInKit = !!useOwnModal() && isModal;
  const takesFocus = isModal || state.screen.hasMoved;
  const loading = (
    <Screen takesFocus={takesFocus}>
      <p role="status" className="rdu-loading">
        {labels.loading}
      </p>
      <Actions controls={controls} />
    </Screen>
  );

  return (
    <div
      className={`rdu-wizard ${(!isModal && options.className) || ''}`.trim()}
      data-in-kit={isInKit || undefined}
    >
      <Boundary
        onError={(thrown) =>
          connection.engine.dispatch({ type: 'ended', outcome: rejection(thrown) })
        }
      >
        <Frame {...frameProps}>
          <div aria-live="polite">
            {frameProps.notices.map((notice, index) => (
              <div key={index} className="rdu-notice">
                {notice}
              </div>
            ))}
          </div>
          {failure && (
            <Screen takesFocus={takesFocus}>
              <Actions
                controls={controls}
                notice={<ErrorMessage error={failure.error} message={failure.message} />}
              >
                {failure.continueWithoutSaving && (
                  <Button onPress={failure.continueWithoutSaving}>
                    {labels.continueWithoutSaving}
                  </Button>
                )}
                <Button variant="primary" autoFocus={takesFocus} onPress={failure.retry}>
                  {labels.retry}
                </Button>
              </Actions>
            </Screen>
          )}
          {stepElement && (
            // Only around a step: React 18 fails to hydrate a boundary that is updated at once.
            <Suspense key={stepKey} fallback={loading}>
              {/* The step stays mounted under a failure, so that Back finds it as it was. */}
              <Screen
                takesFocus={takesFocus}
                isInert={!!failure}
                isHidden={!!failure && !isEditable(state.journal, state.screen.step)}
              >
                {stepElement}
              </Screen>
            </Suspense>
          )}
          {!stepElement && !failure && loading}
        </Frame>
      </Boundary>
      <StepAnnouncer {...frameProps} />
    </div>
  );
}
