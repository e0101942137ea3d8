// A jump moves forward through steps without showing them. These are its rules.
import { reopen, type Journey } from './journey.js';
import type { Progress } from './progress.js';
import type { Run, StepOperation } from './run.js';
import { isIgnored, isSameShape, shapeOf } from './shape.js';
import { mayReturnTo } from './state.js';
import type { Place } from './trail.js';

/** What was last entered at `step`, or else its `initial`. */
export function draftOf({ drafts }: Progress, step: StepOperation): unknown {
  const draft = drafts.get(step.key);
  return draft === undefined ? step.options.initial : draft;
}

/** Whether a jump is under way that leads beyond `step`. */
export function isJumpingPast({ wantedId, progress }: Journey, step: StepOperation): boolean {
  if (wantedId !== undefined) return wantedId !== step.id;
  // The step that a jump sets out from waits for its Next.
  return progress.target !== undefined && !!step.run.hasAnswered;
}

/**
 * Whether a jump may take the draft of `step` for its answer, provided that it still validates:
 * the user has given it, or left the `initial` alone, and the question has not changed.
 */
export function mayPass({ answered, drafts }: Progress, step: StepOperation): boolean {
  const earlier = answered.get(step.key);
  const { initial } = step.options;
  const isUntouched = (): boolean =>
    !drafts.has(step.key) || isSameShape(shapeOf(drafts.get(step.key)), shapeOf(initial));
  if (!earlier && !(initial !== undefined && isUntouched())) return false;

  const props = step.props ?? {};
  return earlier?.props
    ? isSameShape(earlier.props, shapeOf(props))
    : Object.values(props).every(isIgnored);
}

/** The last of the run's first `count` steps, if a jump passed it, so that nobody pressed its Next. */
export function lastPassed({ path }: Progress, { trail }: Run, count?: number): Place | undefined {
  const last = trail.steps[(count ?? trail.steps.length) - 1];
  return last && path[last.position]?.passed ? last : undefined;
}

/**
 * Call this before a commit, the success screen or the end of the flow, which only the user may
 * bring about. If a jump passed the step before, this shows that step, and returns `true`.
 */
export function stopsShort(journey: Journey, run: Run, count?: number): boolean {
  const before = lastPassed(journey.progress, run, count);
  if (!mayReturnTo(journey.progress, before)) return false;
  if (journey.wantedId !== undefined) journey.wantedId = before.id;
  reopen(journey, before);
  return true;
}
