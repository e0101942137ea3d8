'use client';

import { Suspense, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../../dialogs/boundary.js';
import type { Session } from '../../wizard/components/use-session.js';
import { Frame, type WithFallbackModal } from '../frame/frame.js';
import { ActionButton } from '../parts/button.js';
import { Actions, Stack, useVisuallyHidden } from '../parts/layout.js';
import { ErrorMessage, MessageBox } from '../parts/messages.js';
import { classNames } from '../parts/use-parts.js';
import { EarlyInput } from './early-input.js';
import { BuiltInFrame } from './frame.js';
import { Screen } from './screen.js';
import { StepAnnouncer } from './step-announcer.js';
import { LeaveButtons } from './wizard-buttons.js';

/** Shows a wizard with the provider's parts, in a modal or in the page. */
export function WizardView({
  fallbackModal,
  ...session
}: Session & WithFallbackModal): ReactElement {
  const content = <WizardContent {...session} />;
  if (!session.modal) return content;
  return (
    <Frame {...session.modal} fallbackModal={fallbackModal}>
      {content}
    </Frame>
  );
}

/** A wizard without a modal around it. */
export function WizardContent(session: Session): ReactElement {
  const {
    controls,
    Frame: StepFrame = BuiltInFrame,
    frameProps,
    stepElement,
    takesFocus,
  } = session;
  const { labels, failure, notices } = frameProps;
  const loading = (
    <Screen takesFocus={takesFocus}>
      <Stack>
        <p role="status" className="rdu-loading">
          {labels.loading}
        </p>
        <Actions progress={session.progress}>
          <LeaveButtons controls={controls} />
        </Actions>
      </Stack>
    </Screen>
  );

  // The step stays mounted under a failure, so that Back finds it as it was.
  const renderStep = (id?: string): ReactElement => (
    <Screen
      {...{ id, takesFocus }}
      isInert={!!failure}
      isHidden={!!failure && !session.isStepEditable}
    >
      {stepElement}
    </Screen>
  );

  return (
    <div className={classNames('rdu-wizard', session.className)}>
      <Boundary onError={session.onError}>
        <StepFrame {...frameProps}>
          <Notices notices={failure ? [] : notices} />
          {stepElement && session.isPrerendered && (
            <EarlyInput key={session.stepKey}>{renderStep}</EarlyInput>
          )}
          {stepElement && !session.isPrerendered && (
            // Only around a step: React 18 fails to hydrate a boundary that is updated at once.
            <Suspense key={session.stepKey} fallback={loading}>
              {renderStep()}
            </Suspense>
          )}
          {/* The user has to read the notices before Retry, also below a long step. */}
          <Notices notices={failure ? notices : []} />
          {failure && (
            <Screen takesFocus={takesFocus}>
              <Stack>
                <Actions message={<ErrorMessage error={failure.error} message={failure.message} />}>
                  <LeaveButtons controls={controls} />
                  {failure.continueWithoutSaving && (
                    <ActionButton onPress={failure.continueWithoutSaving}>
                      {labels.continueWithoutSaving}
                    </ActionButton>
                  )}
                  <ActionButton variant="primary" autoFocus={takesFocus} onPress={failure.retry}>
                    {labels.retry}
                  </ActionButton>
                </Actions>
              </Stack>
            </Screen>
          )}
          {!stepElement && !failure && loading}
        </StepFrame>
      </Boundary>
      <StepAnnouncer {...frameProps} />
    </div>
  );
}

/** Always mounted, so that a new notice is read out. While it is empty, it takes no gap. */
function Notices({ notices }: { notices: ReactNode[] }): ReactElement {
  const hidden = useVisuallyHidden();
  return (
    <div aria-live="polite" {...(!notices.length && hidden)}>
      <Stack>
        {notices.map((notice, index) => (
          <MessageBox key={index} kind="notice">
            {notice}
          </MessageBox>
        ))}
      </Stack>
    </div>
  );
}
