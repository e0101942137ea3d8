'use client';

import { useEffect, useState, useSyncExternalStore } from 'react';
import { ignore } from '../../core/ignore.js';
import type { Engine } from '../engine/engine.js';
import type { WizardState } from '../engine/state.js';
import type { WizardOptions } from '../options.js';

/** What has passed between a wizard and the app's router. */
interface Exchange {
  lastStepId?: string | undefined;
  lastArrival?: WizardState['arrival'];
  /** The ids that were reported, and have not come back as `stepId`. */
  awaited: string[];
  /** Whether one ever has. Otherwise `onStepChange` may be no more than a log. */
  doesEcho?: boolean;
}

/**
 * Follows `stepId`, and calls `onStepChange`. Both happen in effects, so a wizard that has been
 * unmounted or hidden never pulls the user back to its URL.
 */
export function useStepId(engine: Engine, { stepId, onStepChange }: WizardOptions): void {
  const [exchange] = useState<Exchange>({ awaited: [] });
  const readArrival = (): WizardState['arrival'] => onStepChange && engine.state.get().arrival;
  const arrival = useSyncExternalStore(engine.state.subscribe, readArrival, ignore);

  useEffect(() => {
    if (stepId === exchange.lastStepId) return;
    exchange.lastStepId = stepId;
    if (stepId && !isEcho(exchange, stepId)) engine.goTo(stepId);
  }, [engine, exchange, stepId]);

  useEffect(() => {
    if (!arrival || arrival === exchange.lastArrival || !engine.journey) return;
    exchange.lastArrival = arrival;
    const { id, ...change } = arrival;
    if (exchange.awaited.length || id !== exchange.lastStepId) exchange.awaited.push(id);
    onStepChange?.(id, change);
  }, [engine, exchange, arrival, onStepChange]);
}

/** A router may hand a reported id back after the user has moved on, which is no wish to return. */
function isEcho(exchange: Exchange, stepId: string): boolean {
  const { awaited } = exchange;
  const isLatest = awaited.at(-1) === stepId;
  const isLate = !isLatest && !!exchange.doesEcho && awaited.includes(stepId);
  exchange.doesEcho ||= isLatest;
  exchange.awaited = isLate ? awaited.slice(awaited.indexOf(stepId) + 1) : [];
  return isLatest || isLate;
}
