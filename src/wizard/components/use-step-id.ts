'use client';

import { useEffect, useState, useSyncExternalStore } from 'react';
import { ignore } from '../../core/ignore.js';
import type { Engine } from '../engine/engine.js';
import type { ScreenState } from '../machine/state.js';
import type { WizardOptions } from '../options.js';

/** What the wizard has told the app's router, and has heard back. */
interface Exchange {
  lastStepId?: string | undefined;
  lastArrival?: ScreenState['arrival'];
  /** The ids that were reported, and have not come back as `stepId`. */
  awaited: string[];
  /** Whether an id has ever come back. Otherwise `onStepChange` may only be a log. */
  doesEcho?: boolean;
}

/**
 * Follows `stepId`, and calls `onStepChange`. Both happen in effects, so a wizard that has been
 * unmounted or hidden never pulls the user back to its URL.
 */
export function useStepId(engine: Engine, { stepId, onStepChange }: WizardOptions): void {
  const [exchange] = useState<Exchange>({ awaited: [] });
  const readArrival = (): ScreenState['arrival'] =>
    onStepChange && engine.view.get().screen.arrival;
  const arrival = useSyncExternalStore(engine.view.subscribe, readArrival, ignore);

  useEffect(() => {
    if (stepId === exchange.lastStepId) return;
    exchange.lastStepId = stepId;
    if (stepId && !isEcho(exchange, stepId)) engine.dispatch({ type: 'urlChanged', stepId });
  }, [engine, exchange, stepId]);

  useEffect(() => {
    if (!arrival || arrival === exchange.lastArrival || engine.getState().phase.name === 'finished')
      return;
    exchange.lastArrival = arrival;
    const { id, ...change } = arrival;
    if (exchange.awaited.length || id !== exchange.lastStepId) exchange.awaited.push(id);
    onStepChange?.(id, change);
  }, [engine, exchange, arrival, onStepChange]);
}

/** A router may hand a reported id back after the user has moved on, which is not a request to go back. */
function isEcho(exchange: Exchange, stepId: string): boolean {
  const { awaited } = exchange;
  const isLatest = awaited.at(-1) === stepId;
  const isLate = !isLatest && !!exchange.doesEcho && awaited.includes(stepId);
  exchange.doesEcho ||= isLatest;
  exchange.awaited = isLate ? awaited.slice(awaited.indexOf(stepId) + 1) : [];
  return isLatest || isLate;
}
