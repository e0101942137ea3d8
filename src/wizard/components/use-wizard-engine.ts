'use client';

import { useContext, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { callSafely } from '../../dialogs/action-errors.js';
import { createDismiss } from '../../dialogs/before-dismiss.js';
import type { Config } from '../../dialogs/config.js';
import { ConfigContext, type ConfigSource } from '../../dialogs/context.js';
import { createEngine, type Engine, type EngineHost } from '../engine/engine.js';
import { findFirstStep } from '../engine/interpreter.js';
import { isFinal, isOnlyPrerendered, isWriting } from '../machine/state.js';
import type { WizardOptions } from '../options.js';
import type { FlowFunction } from '../types.js';
import { useStepId } from './use-step-id.js';

/** An engine, tied to a component's options. */
export interface WizardConnection<Options = WizardOptions> {
  engine: Engine;
  /** The options of the last render. */
  latest: { readonly current: Options };
  /** Set while a form restores its inputs with events that the user has not caused. */
  isRestoring?: boolean;
  /** Whether the user may leave now. It changes only with the engine's state. */
  canDismiss(): boolean;
  /** What Cancel and Escape call: it asks `beforeDismiss`, one question at a time. */
  dismiss(reason?: unknown): void;
  /** Starts the wizard. Only the first call counts. */
  start(host: Omit<EngineHost, 'onEvent'>): void;
}

interface ConnectionSetup {
  /** Whether the user may leave during a write. */
  isInterruptible?: boolean | undefined;
  /** Whether the first step shows before the wizard has started. */
  prerenders?: boolean | undefined;
}

/** Keeps one engine for a component. It is for the component to start it, in an effect. */
export function useWizardEngine<Options extends WizardOptions & { flow: FlowFunction }>(
  options: Options,
  setup: ConnectionSetup,
): WizardConnection<Options> {
  const latest = useRef(options);
  const configs = useContext(ConfigContext);
  // Of all the effects, only this kind runs while <Activity> hides the wizard.
  useInsertionEffect(() => {
    latest.current = options;
  });
  const [connection] = useState(() => connect(latest, configs, setup));
  useStepId(connection.engine, options);
  useEffect(() => connection.engine.checkInput(), [connection, options.input]);
  return connection;
}

function connect<Options extends WizardOptions & { flow: FlowFunction }>(
  latest: WizardConnection<Options>['latest'],
  configs: ConfigSource,
  { isInterruptible, prerenders }: ConnectionSetup,
): WizardConnection<Options> {
  const { flow, persist, input, stepId } = latest.current;
  const first = prerenders ? findFirstStep(flow, input) : undefined;
  // The wizard's own options count as the innermost provider's.
  const readConfigs = (): Config[] => [...configs.get(), latest.current];
  const engine = createEngine({
    flow,
    persist,
    prerendered: !stepId || stepId === first?.id ? first : undefined,
    readInput: () => latest.current.input,
    readConfigs,
  });
  const canDismiss = (): boolean => !!isInterruptible || !isWriting(engine.getState());
  let runInside: EngineHost['runInside'] = (action) => action();
  const dismiss = createDismiss({
    canDismiss: () => canDismiss() && !isOnlyPrerendered(engine.getState()),
    getQuestion() {
      const { beforeDismiss } = latest.current;
      return beforeDismiss && !isFinal(engine.getState())
        ? () => runInside(beforeDismiss)
        : undefined;
    },
    leave: (reason) => engine.dispatch({ type: 'left', reason }),
  });

  function start(host: Omit<EngineHost, 'onEvent'>): void {
    runInside = host.runInside;
    engine.start({
      ...host,
      onEvent: (event) => callSafely((it) => latest.current.onEvent?.(it), event),
    });
  }

  return { engine, latest, canDismiss, dismiss, start };
}
