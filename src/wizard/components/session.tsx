'use client';

import { Fragment, Suspense, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../../dialogs/boundary.js';
import { mergeComponents, requireView } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import { useModalProps, type ModalSetup } from '../../dialogs/frame-options.js';
import type { Views } from '../options.js';
import { useSession, type Session, type SessionProps } from './use-session.js';

/** The view of a whole wizard, which an adapter brings along in its `components`. */
export interface AdapterViews {
  wizard?: ComponentType<Session>;
}

/** Shows a wizard with an adapter's view, or else with the app's frame and steps and nothing else. */
export function HeadlessSession(props: SessionProps): ReactElement {
  const session = useSession(props);
  const { wizard: View } = mergeComponents<AdapterViews>(useConfigs());
  if (View) return <View {...session} />;
  const { frameProps, stepElement, stepKey, onError } = session;
  const Frame = requireView(session.Frame, 'frame');
  const StepWrapper = session.isPrerendered ? Fragment : Suspense;
  const content = (
    <Boundary onError={onError}>
      <Frame {...frameProps}>
        {stepElement && <StepWrapper key={stepKey}>{stepElement}</StepWrapper>}
      </Frame>
    </Boundary>
  );
  return session.modal ? <AppModal {...session.modal}>{content}</AppModal> : content;
}

function AppModal({ children, ...setup }: ModalSetup & { children: ReactNode }): ReactElement {
  const Modal = requireView(mergeComponents<Views>(useConfigs()).modal, 'modal');
  return <Modal {...useModalProps(setup)}>{children}</Modal>;
}
