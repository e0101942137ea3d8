'use client';

import { useContext, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { isDismissed } from '../../core/outcome.js';
import type { Config } from '../../dialogs/config.js';
import { ConfigContext, type ConfigSource } from '../../dialogs/context.js';
import { createEngine, type Engine } from '../engine/engine.js';
import { isSameShape, shapeOf } from '../engine/shape.js';
import { isFinal } from '../engine/state.js';
import type { WizardOptions } from '../options.js';
import type { FlowFunction } from '../types.js';
import { useStepId } from './use-step-id.js';

/** An engine, tied to a component's options. */
export interface Wiring<Options = WizardOptions> {
  engine: Engine;
  /** The options of the last render. */
  latest: { readonly current: Options };
  /** Whether the user may leave now. It changes only with the engine's state. */
  canDismiss(): boolean;
  /** What Cancel and Escape call: it asks `beforeDismiss`, one question at a time. */
  dismiss(reason?: unknown): void;
}

/** Keeps one engine for a component. It is for the component to start it, in an effect. */
export function useWizardEngine<Options extends WizardOptions & { flow: FlowFunction }>(
  options: Options,
  isInterruptible?: boolean,
): Wiring<Options> {
  const latest = useRef(options);
  const configs = useContext(ConfigContext);
  // Of all the effects, only this kind runs while <Activity> hides the wizard.
  useInsertionEffect(() => {
    latest.current = options;
  });
  const [wiring] = useState(() => wire(latest, configs, isInterruptible));
  useStepId(wiring.engine, options);
  useFreshProps(wiring.engine, options.input);
  return wiring;
}

function wire<Options extends WizardOptions & { flow: FlowFunction }>(
  latest: Wiring<Options>['latest'],
  configs: ConfigSource,
  isInterruptible = false,
): Wiring<Options> {
  const { flow, persist } = latest.current;
  // The wizard's own options count as the innermost provider's.
  const readConfigs = (): Config[] => [...configs.get(), latest.current];
  const engine = createEngine(
    { flow, readInput: () => latest.current.input, readConfigs },
    persist,
  );
  const canDismiss = (): boolean => isInterruptible || !engine.state.get().isWriting;
  let isAsking = false;

  async function dismiss(reason?: unknown): Promise<void> {
    if (isAsking || !canDismiss()) return;
    const { beforeDismiss } = latest.current;
    if (!beforeDismiss || isFinal(engine.state.get())) return engine.leave(reason);
    isAsking = true;
    try {
      const host = engine.journey?.host;
      const agrees = await (host ? host.runInside(beforeDismiss) : beforeDismiss());
      // A commit may have begun while the question was open.
      if (agrees && canDismiss()) engine.leave(reason);
    } catch (error) {
      if (!isDismissed(error)) throw error;
    } finally {
      isAsking = false;
    }
  }

  return { engine, latest, canDismiss, dismiss };
}

/** Runs the flow again when `input` changes, so that the step on screen shows what would be sent. */
function useFreshProps(engine: Engine, input: unknown): void {
  const seen = useRef<ReturnType<typeof shapeOf>>(undefined);
  useEffect(() => {
    const shape = shapeOf(input);
    const hasChanged = seen.current && !isSameShape(seen.current, shape);
    seen.current = shape;
    const state = engine.state.get();
    if (hasChanged && !state.isBusy && !state.failure && !isFinal(state)) engine.journey?.replay();
  }, [engine, input]);
}
