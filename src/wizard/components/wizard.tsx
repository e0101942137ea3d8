'use client';

import * as React from 'react';
import { dismissal, type DismissReason, type Outcome } from '../../core/outcome.js';
import { createLifetime, mountLifetime } from '../../hooks/lifetime.js';
import type { Engine } from '../engine/engine.js';
import type { InputFor, WizardOptions } from '../options.js';
import type { FlowFunction } from '../types.js';
import { checkWizard } from './check-wizard.js';
import { HeadlessSession } from './session.js';
import type { SessionProps } from './use-session.js';
import { useWizardEngine } from './use-wizard-engine.js';

/** Props of `Wizard`. Exactly one of the three callbacks is called, once. */
export interface WizardProps<Result = unknown, Input = unknown> extends WizardOptions<Input> {
  /** The wizard's function. The first is kept: change `key` to start again with another. */
  flow: FlowFunction<Result, Input>;
  /**
   * With `false` there is no Cancel button, except on a failure while a request is unanswered. Your
   * own buttons can still call `step.dismiss`.
   * @default true
   */
  dismissible?: boolean | undefined;
  /**
   * Renders the first step on the server and in the first client render, if the flow awaits nothing
   * before that step and `stepId` names no other. The step's buttons do nothing until the wizard is ready.
   * @default false
   */
  prerender?: boolean | undefined;
  /** Called with what the flow returned. */
  onComplete?: ((result: Result) => void) | undefined;
  /** Called with `'cancel'` when the user leaves, `'abort'` when they pause, and `'unmount'`. */
  onDismiss?: ((reason: DismissReason) => void) | undefined;
  /** Called when the flow or a step throws. Without it, that is an unhandled rejection. */
  onError?: ((error: unknown) => void) | undefined;
}

type PageProps = WizardProps & { Session: React.ComponentType<SessionProps> };

/**
 * Runs a wizard in the page, inside its `frame`, and renders nothing once it has ended.
 *
 * @example
 * <Wizard flow={checkout} frame={Frame} onComplete={showReceipt} />
 */
export function Wizard<Result, Input = unknown>(
  props: WizardProps<Result, Input> & InputFor<Input>,
): React.ReactElement | null {
  return renderInPage(props, HeadlessSession);
}

/** What both entries' `Wizard` returns. */
export function renderInPage<Result, Input>(
  props: WizardProps<Result, Input>,
  Session: PageProps['Session'],
): React.ReactElement {
  const options = props as WizardProps;
  checkWizard(options.flow, options);
  return <UntilEnded {...options} key={options.persist?.key} Session={Session} />;
}

function UntilEnded(props: PageProps): React.ReactElement | null {
  const [isOver, setOver] = React.useState(false);
  // Unmounting the rest lets go of the answers.
  return isOver ? null : <RunningWizard {...props} onEnded={() => setOver(true)} />;
}

function RunningWizard({ Session, ...props }: PageProps & { onEnded(): void }): React.ReactElement {
  const connection = useWizardEngine(props, { prerenders: props.prerender });
  const { engine, latest } = connection;
  useEndOnUnmount(engine);

  // Storage is read in an effect, so that hydration sees what the server rendered.
  React.useEffect(() => {
    connection.start({
      runInside: (action) => action(),
      onEnd(outcome) {
        latest.current.onEnded();
        reportOutcome(outcome, latest.current);
      },
    });
  }, [connection, latest]);

  return <Session connection={connection} options={props} />;
}

function reportOutcome(outcome: Outcome<unknown>, props: WizardProps): void {
  if (outcome.status === 'resolved') props.onComplete?.(outcome.value);
  else if (outcome.status === 'dismissed') props.onDismiss?.(outcome.reason);
  else if (props.onError) props.onError(outcome.error);
  else Promise.reject(outcome.error);
}

function useEndOnUnmount(engine: Engine): void {
  const [lifetime] = React.useState(() =>
    createLifetime(() => {
      const dismiss = (): void => engine.dispatch({ type: 'ended', outcome: dismissal('unmount') });
      engine.dispatch({ type: 'interrupted', dismiss, mustWait: false });
    }),
  );
  // <Activity> leaves insertion effects alone. A React without it may skip their cleanup when a
  // suspended tree unmounts, and has no use for them here.
  const hasActivity: boolean = 'Activity' in React;
  const useUnmountEffect = hasActivity ? React.useInsertionEffect : React.useEffect;
  useUnmountEffect(() => mountLifetime(lifetime), [lifetime]);
}
