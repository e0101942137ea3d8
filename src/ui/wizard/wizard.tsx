'use client';

import type { ReactElement } from 'react';
import { useOpener } from '../../dialogs/use-opener.js';
import { useSession, type SessionProps } from '../../wizard/components/use-session.js';
import { bindWizard, type RunWizard } from '../../wizard/components/use-wizard.js';
import { renderInPage, type WizardProps } from '../../wizard/components/wizard.js';
import type { InputFor } from '../../wizard/options.js';
import { ModalPart } from '../modal/modal-part.js';
import { WizardContent, WizardView } from './wizard-view.js';

/**
 * Returns a function that runs a wizard in a modal. A flow that returns nothing gives `true`.
 *
 * @example
 * const runWizard = useWizard();
 * const user = await runWizard(signUp, { title: 'Sign up' });
 */
export function useWizard(): RunWizard {
  return useOpener('useWizard', (opener) => bindWizard(opener, ModalSession));
}

/**
 * Runs a wizard in the page, and renders nothing once it has ended. Needs no provider.
 *
 * @example
 * <Wizard flow={checkout} persist={{ key: 'checkout', version: 1 }} onComplete={showReceipt} />
 */
export function Wizard<Result, Input = unknown>(
  props: WizardProps<Result, Input> & InputFor<Input>,
): ReactElement | null {
  return renderInPage(props, PageSession);
}

function ModalSession(props: SessionProps): ReactElement {
  return <WizardView {...useSession(props)} fallbackModal={ModalPart} />;
}

function PageSession(props: SessionProps): ReactElement {
  return <WizardContent {...useSession(props)} />;
}
