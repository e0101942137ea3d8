// The ways to another step that are not Next: Back, the outline, a Change link and the URL.
import { usageError } from '../../core/usage.js';
import { reopen, update, type Journey } from './journey.js';
import { shapeOf } from './shape.js';
import { countBehind, isFinal, mayReturnTo } from './state.js';
import { findStep, type Place, type Trail } from './trail.js';

/** Takes the user to an earlier step, if that is allowed. Its Next jumps to `target`. */
export function returnTo(journey: Journey, place: Place | undefined, target?: string): void {
  const state = journey.state.get();
  // The steps of an abandoned run are not in the present one, so a second Back does nothing.
  if (!mayReturnTo(state, place) || journey.run?.trail.steps[place.index] !== place) return;
  journey.isUsersMove = true;
  journey.wantedId = journey.submitted = undefined;
  update(journey, { hasMoved: true });
  reopen(journey, place, target);
}

/** Shows the earlier step `id`, whose Next comes back to the step on screen. */
export function edit(journey: Journey, id: string): void {
  const state = journey.state.get();
  const place = findStep(state.trail, id, countBehind(state));
  if (!place) {
    throw usageError(`step.edit('${id}') names no earlier step. Pass its id, with its scopes.`);
  }
  returnTo(journey, place, state.step?.key);
}

/**
 * If `stepId` asks for one of the first `count` steps, goes back as far towards it as is allowed.
 * Returns whether another step is on its way.
 */
export function turnsBack(journey: Journey, trail: Trail, count: number): boolean {
  const { wantedId, progress } = journey;
  const wanted = wantedId === undefined ? undefined : findStep(trail, wantedId, count);
  if (!wanted) return false;
  const nearest = trail.steps.slice(wanted.index, count).find((at) => mayReturnTo(progress, at));
  journey.wantedId = (nearest ?? trail.steps[count] ?? wanted).id;
  if (nearest) reopen(journey, nearest);
  return !!nearest;
}

/** Gives up on the step that `stepId` asks for, and tells the app which is on screen instead. */
export function refuseWanted(journey: Journey): void {
  const { step } = journey.state.get();
  const isRefused = journey.wantedId !== undefined;
  journey.wantedId = undefined;
  if (!step || !isRefused) return;
  update(journey, { arrival: { id: step.id, index: step.index, replace: true } });
}

/** Goes back or jumps to the step that the URL names, as far as is allowed. */
export function goTo(journey: Journey, id: string): void {
  const state = journey.state.get();
  const { step, failure } = state;
  if (id === step?.id && journey.wantedId === undefined) return;
  journey.wantedId = id;
  journey.isUsersMove = false;
  if (state.isWriting || isFinal(state)) return refuseWanted(journey);

  update(journey, { hasMoved: true });
  if (turnsBack(journey, state.trail, countBehind(state))) return;
  if (failure) return refuseWanted(journey);
  // Otherwise the next step that the flow reaches carries on.
  if (!step || state.isBusy) return;
  journey.submitted = [shapeOf(journey.progress.drafts.get(step.key))];
  reopen(journey, step, journey.progress.target);
}
