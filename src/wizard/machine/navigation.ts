// The ways to another step that are not Next: Back, the outline, a Change link and the URL.
import { snapshotOf } from '../../core/snapshot.js';
import { transitionTo, type Transition } from './events.js';
import { beginMove, withStage } from './intent.js';
import { refuseStepId, reopen } from './moves.js';
import type { StepOperation } from './operations.js';
import {
  countBehind,
  isEditable,
  isFinal,
  isWriting,
  mayReturnTo,
  type WizardState,
} from './state.js';
import { findStep, type VisitedSteps } from './visited-steps.js';

/** Takes the user to an earlier step, if that is allowed. After a Change link, Next comes back. */
export function goBack(
  state: WizardState,
  step: StepOperation | undefined,
  by: 'back' | 'edit' | 'outline',
): Transition {
  // The steps of an abandoned run are not in the present one, so a second Back does nothing.
  if (!mayReturnTo(state, step) || step.run !== state.run) return transitionTo(state);
  const cause = by === 'edit' ? by : 'back';
  const ahead =
    by === 'outline'
      ? state.screen.visited.list.slice(step.index + 1).map(({ id }) => id)
      : undefined;
  const reached = ahead
    ? [...new Set([...ahead, ...(state.journal.reached ?? [])])]
    : state.journal.reached;
  const target = cause === 'edit' ? state.screen.step?.key : undefined;
  const screen = { ...state.screen, hasMoved: true };
  return reopen(
    { ...state, screen, journal: { ...state.journal, reached }, intent: beginMove(cause, 'user') },
    step,
    cause,
    target,
  );
}

/**
 * If the URL asks for one of the first `count` steps, goes back as far towards it as is allowed. If
 * no step is allowed, the transition has no effects, and only corrects the step that is asked for.
 */
export function goBackForUrl(state: WizardState, visited: VisitedSteps, count: number): Transition {
  const { intent, journal } = state;
  const wanted = intent.stepId === undefined ? undefined : findStep(visited, intent.stepId, count);
  if (!wanted) return transitionTo(state);
  const nearest = visited.list.slice(wanted.index, count).find((step) => isEditable(journal, step));
  const next = {
    ...state,
    intent: { ...intent, stepId: (nearest ?? visited.list[count] ?? wanted).id },
  };
  return nearest ? reopen(next, nearest, intent.cause) : transitionTo(next);
}

/** Whether the outline may jump ahead: the step on screen has not been edited since it was submitted. */
export function mayGoAhead({ phase, journal }: WizardState): boolean {
  return (
    phase.name === 'asking' &&
    !!journal.reached &&
    !!journal.steps.get(phase.operation.key)?.submission
  );
}

/** Jumps to a step that the user had reached before they went back by the outline. */
export function goAhead(state: WizardState, stepId: string): Transition {
  return mayGoAhead(state) ? goTo(state, stepId, 'next') : transitionTo(state);
}

/** Goes back or jumps to the step that the URL or the outline names, as far as is allowed. */
export function goTo(
  state: WizardState,
  stepId: string,
  cause: 'url' | 'next' = 'url',
): Transition {
  const { phase, screen, journal } = state;
  if (stepId === screen.step?.id && state.intent.stepId === undefined) return transitionTo(state);
  const byUrl = state.intent.by === 'otherTab' ? 'otherTab' : 'app';
  const by = cause === 'next' ? 'user' : byUrl;
  const asked: WizardState = { ...state, intent: { ...state.intent, cause, stepId, by } };
  if (phase.name === 'restoring') return transitionTo(asked);
  if (isWriting(state) || isFinal(state)) return transitionTo(refuseStepId(asked));

  const wentBack = goBackForUrl(
    { ...asked, screen: { ...screen, hasMoved: true } },
    screen.visited,
    countBehind(state),
  );
  if (wentBack.effects.length) return wentBack;
  if (phase.name === 'failed') return transitionTo(refuseStepId(wentBack.state));
  // Otherwise the next step that the flow reaches carries on.
  if (phase.name !== 'asking') return wentBack;
  const step = phase.operation;
  const intent = withStage(wentBack.state.intent, {
    stage: 'submitted',
    agreedDrafts: [snapshotOf(journal.steps.get(step.key)?.draft)],
  });
  return reopen({ ...wentBack.state, intent }, step, cause, journal.target);
}
