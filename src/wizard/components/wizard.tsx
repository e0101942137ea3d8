'use client';

import * as React from 'react';
import { dismissal, type DismissReason, type Outcome } from '../../core/outcome.js';
import { createLifetime, holdLifetime } from '../../hooks/lifetime.js';
import { createEngine, type Engine } from '../engine/engine.js';
import type { FlowFunction, WizardOptions } from '../types.js';
import { checkWizard } from './check-wizard.js';
import { Session } from './session.js';
import { useDismiss } from './use-dismiss.js';

/** Props of {@link Wizard}. Exactly one of the three callbacks is called, once. */
export interface WizardProps<Result = unknown> extends WizardOptions {
  /** The wizard's function. The first is kept: change `key` to start again with another. */
  flow: FlowFunction<Result>;
  /** Called with what the flow returned. */
  onComplete?: ((result: Result) => void) | undefined;
  /** Called with `'cancel'` when the user leaves, and with `'unmount'` on an unmount. */
  onDismiss?: ((reason: DismissReason) => void) | undefined;
  /** Called when the flow or a step throws. Without it, that is an unhandled rejection. */
  onError?: ((error: unknown) => void) | undefined;
}

/**
 * Runs a wizard in the page, and renders nothing once it has ended. Needs no provider.
 *
 * @example
 * <Wizard flow={checkout} persist={{ key: 'checkout', version: 1 }} onComplete={showReceipt} />
 */
export function Wizard<Result>(props: WizardProps<Result>): React.ReactElement | null {
  checkWizard(props.flow, props);
  const [isOver, setOver] = React.useState(false);
  // Unmounting the rest lets go of the answers.
  return isOver ? null : <RunningWizard {...props} setOver={setOver} />;
}

function RunningWizard<Result>(
  props: WizardProps<Result> & { setOver(isOver: true): void },
): React.ReactElement {
  const [engine] = React.useState(() => createEngine(props.flow, props.persist));
  const canDismiss = (): boolean => !engine.state.get().isWriting;
  const dismiss = useDismiss(engine, props.beforeDismiss, canDismiss);
  const latest = React.useRef(props);
  // Of all the effects, only this kind runs while <Activity> hides the wizard.
  React.useInsertionEffect(() => {
    latest.current = props;
  });
  useEndOnUnmount(engine);

  // Storage is read in an effect, so that hydration sees what the server rendered.
  React.useEffect(() => {
    engine.start({
      onEnd(outcome) {
        latest.current.setOver(true);
        report(outcome as Outcome<Result>, latest.current);
      },
    });
  }, [engine]);

  return (
    <Session
      engine={engine}
      options={props}
      isModal={false}
      canDismiss={canDismiss}
      dismiss={dismiss}
    />
  );
}

function report<Result>(outcome: Outcome<Result>, props: WizardProps<Result>): void {
  if (outcome.status === 'resolved') props.onComplete?.(outcome.value);
  else if (outcome.status === 'dismissed') props.onDismiss?.(outcome.reason);
  else if (props.onError) props.onError(outcome.error);
  else Promise.reject(outcome.error);
}

function useEndOnUnmount(engine: Engine): void {
  const [lifetime] = React.useState(() => createLifetime(() => engine.end(dismissal('unmount'))));
  // <Activity> leaves insertion effects alone. A React without it may skip their cleanup when a
  // suspended tree unmounts, and has no use for them here.
  const hasActivity: boolean = 'Activity' in React;
  const useUnmountEffect = hasActivity ? React.useInsertionEffect : React.useEffect;
  useUnmountEffect(() => holdLifetime(lifetime), [lifetime]);
}
