// What happens when the flow reaches a step, and when the user answers it.
import { isDismissed } from '../../core/outcome.js';
import type { StepProblem } from '../types.js';
import { catchUp, finish, reopen, update, type Journey } from './journey.js';
import { draftOf, isJumpingPast, mayPass, stopsShort } from './jump.js';
import { refuseWanted, turnsBack } from './navigation.js';
import type { StepOperation } from './run.js';
import { isSameShape, shapeOf } from './shape.js';
import { toAnswer } from './validate.js';

/** Shows a step that has no recorded answer, or passes over it. */
export async function reachStep(journey: Journey, step: StepOperation): Promise<void> {
  const { progress } = journey;
  if (step.options.final) return reachFinal(journey, step);
  if (journey.wantedId !== step.id && turnsBack(journey, step.run.trail, step.index)) return;
  if (!isJumpingPast(journey, step) || !mayPass(progress, step)) return show(journey, step);
  try {
    const value = await validate(journey, step, draftOf(progress, step));
    if (!step.run.isOver) finish(journey, step, { value, passed: true });
  } catch {
    if (!step.run.isOver) show(journey, step);
  }
}

function validate({ host }: Journey, step: StepOperation, value: unknown): Promise<unknown> {
  return host.runInside(() => toAnswer(step, value));
}

function show(journey: Journey, step: StepOperation): void {
  if (!step.options.final) catchUp(journey);
  if (step.run.isOver) return;
  const before = journey.state.get();
  const isAnother = before.step?.key !== step.key;
  const arrival = { id: step.id, index: step.index, replace: !journey.isUsersMove };
  if (journey.problem?.key !== step.key) journey.problem = undefined;
  const isNews = isAnother || journey.wantedId !== undefined;
  journey.wantedId = journey.submitted = undefined;
  journey.isUsersMove = false;

  update(journey, {
    step,
    turn: before.turn + Number(isAnother),
    trail: step.run.trail,
    fixed: journey.progress.fixed,
    error: journey.problem?.error,
    failure: undefined,
    isBusy: false,
    isWriting: false,
    ...(isNews && { arrival }),
  });
}

function reachFinal(journey: Journey, step: StepOperation): void {
  if (stopsShort(journey, step.run, step.index)) return;
  journey.slot?.erase();
  journey.progress.fixed = step.position + 1;
  show(journey, step);
  if (journey.putOff.length) submit(journey, undefined);
}

/** Remembers what the user has entered at the step on screen. */
export function saveDraft(journey: Journey, value: unknown): void {
  const { progress, submitted } = journey;
  const { step } = journey.state.get();
  if (!step) return;
  const answered = progress.answered.get(step.key);
  const shape = answered || submitted ? shapeOf(value) : [];
  if (submitted?.some((agreeing) => isSameShape(agreeing, shape))) return;
  if (answered && !isSameShape(answered.draft, shape)) progress.answered.delete(step.key);
  progress.drafts.set(step.key, value);
  if (!submitted) return journey.slot?.writeSoon(progress);

  // The fields no longer show the answer that is on its way, so that is withdrawn.
  journey.submitted = undefined;
  if (journey.wantedId !== undefined) journey.wantedId = step.id;
  reopen(journey, step, progress.target);
}

/** Validates an answer to the step on screen, and moves on. */
export async function submit(journey: Journey, input: unknown): Promise<void> {
  const { progress } = journey;
  const { step, isBusy } = journey.state.get();
  if (!step || isBusy || step.run.isOver || step.run.waitingFor !== step) return;
  journey.problem = undefined;
  journey.isUsersMove = true;
  update(journey, { isBusy: true, error: undefined, hasMoved: true });
  if (step.options.final) {
    journey.isPutOffDue = true;
    return finish(journey, step, { value: input });
  }

  // A step may save its draft in another form than it answers in, and save that again unchanged.
  const [lastDraft, draft] = [shapeOf(progress.drafts.get(step.key)), shapeOf(input)];
  journey.submitted = [lastDraft, draft];
  progress.answered.delete(step.key);
  progress.drafts.set(step.key, input);
  journey.slot?.writeSoon(progress);
  try {
    const value = await validate(journey, step, input);
    if (step.run.isOver) return;
    progress.answered.set(step.key, { draft, props: shapeOf(step.props ?? {}) });
    finish(journey, step, { value });
  } catch (thrown) {
    if (!step.run.isOver) reject(journey, step, thrown);
  }
}

function reject(journey: Journey, { key }: StepOperation, thrown: unknown): void {
  const error = isDismissed(thrown) ? undefined : ((thrown || new Error()) as StepProblem);
  journey.problem = error && { key, error };
  journey.submitted = undefined;
  journey.isUsersMove = false;
  update(journey, { isBusy: false, error });
  refuseWanted(journey);
}
