// A jump moves forward through steps without showing them. These are its rules.
import { isSameSnapshot, matches, snapshotOf } from '../../core/snapshot.js';
import { isMovingOn } from './intent.js';
import { answersBefore, hasSameProps } from './journal.js';
import type { StepOperation } from './operations.js';
import type { WizardState } from './state.js';

/** Whether a jump is under way that leads beyond `step`. */
export function isJumpingPast({ intent, journal }: WizardState, step: StepOperation): boolean {
  if (intent.stepId !== undefined) return intent.stepId !== step.id;
  return journal.target !== undefined && isMovingOn(intent);
}

/**
 * Whether a jump may pass `step`: the user has submitted it or has left its `initial` alone, and
 * the question has not changed. A step with `submit` needs a result for the same earlier answers.
 */
export function mayPass(state: WizardState, step: StepOperation): boolean {
  const { journal } = state;
  const record = journal.steps.get(step.key);
  const { initial, submit } = step.options;
  if (!hasSameProps(journal, step)) return false;
  if (submit) {
    const result = record?.submission?.result;
    return !!result && matches(result.earlierAnswers, answersBefore(journal, step.position));
  }
  if (record?.submission) return true;
  return (
    initial !== undefined &&
    mayTakeInitial(state, step) &&
    (!record || isSameSnapshot(snapshotOf(record.draft), snapshotOf(initial)))
  );
}

/**
 * An `initial` may leave a required field empty, so a step that is new on the path has to show.
 * Only the app's `stepId` may pass a step that the user has never come to.
 */
function mayTakeInitial({ intent, journal }: WizardState, step: StepOperation): boolean {
  if (intent.stepId === undefined) return !!journal.stepsAtJump?.includes(step.key);
  const isByOutline = intent.cause === 'next';
  return !isByOutline || !!journal.reached?.includes(step.id);
}
