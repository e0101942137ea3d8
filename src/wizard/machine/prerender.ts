// What happens to a prerendered first step until the flow has reached it.
import type { FormRecord } from '../../core/form-record.js';
import { withStep, type Journal } from './journal.js';
import type { Operation } from './operations.js';
import type { WizardState } from './state.js';
import { createVisitedSteps } from './visited-steps.js';

/** Remembers what the user enters before the saved progress has been read. */
export function withEarlyDraft(state: WizardState, draft: unknown, form?: FormRecord): WizardState {
  const { prerendered } = state.screen;
  if (!prerendered) return state;
  return { ...state, journal: withStep(state.journal, prerendered, { draft, form }) };
}

/** Takes on the journal that has been read. A saved draft replaces an early one, and mounts the step again. */
export function withRestored(state: WizardState, journal: Journal): WizardState {
  const { prerendered } = state.screen;
  if (!prerendered) return { ...state, journal };
  if (journal.steps.has(prerendered.key)) return withoutPrerendered({ ...state, journal });
  const early = state.journal.steps.get(prerendered.key);
  return { ...state, journal: early ? withStep(journal, prerendered, early) : journal };
}

/** The flow waits at `operation`. If that is not the prerendered step, the user must no longer see that step. */
export function leavePrerendered(state: WizardState, operation: Operation): WizardState {
  const { step, prerendered } = state.screen;
  return step || !prerendered || prerendered.key === operation.key
    ? state
    : withoutPrerendered(state);
}

function withoutPrerendered(state: WizardState): WizardState {
  const { screen } = state;
  return {
    ...state,
    screen: {
      ...screen,
      prerendered: undefined,
      visited: createVisitedSteps(),
      turn: screen.turn + 1,
      generation: screen.generation + 1,
    },
  };
}
