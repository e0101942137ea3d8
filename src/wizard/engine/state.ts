import type { ReactNode } from 'react';
import type { OutlineItem, StepChange, WizardOptions } from '../options.js';
import type { StepProblem } from '../types.js';
import type { StepOperation } from './run.js';
import { createTrail, findNamed, namesOf, type Place, type Trail } from './trail.js';

/** A load or a commit that waits for Retry. */
export interface Failure {
  error: unknown;
  message?: ReactNode;
  /** Nothing went wrong: the user said no to a dialog that it opened, or has yet to ask for it. */
  isQuiet?: boolean;
}

/** What the wizard shows. */
export interface WizardState {
  /** The last step that was asked. It stays while the operations after it run. */
  step?: StepOperation;
  /** Goes up when another step shows, which a step that is only rendered anew does not count as. */
  turn: number;
  /** The steps of the run on screen. */
  trail: Trail;
  /** How many visits are beyond the reach of Back. */
  fixed: number;
  /** What is wrong with the step's answer. */
  error?: StepProblem | undefined;
  /** A load or a commit that has failed. */
  failure?: Failure | undefined;
  /** A new object whenever the app's router has to hear of the step. */
  arrival?: StepChange & { id: string };
  isBusy: boolean;
  /** From the start of a commit until whatever follows it. */
  isWriting: boolean;
  /** Whether the user has done anything yet. */
  hasMoved: boolean;
}

/** The state of a wizard that has nothing to show yet. */
export function initialState(): WizardState {
  return {
    turn: 0,
    trail: createTrail(),
    fixed: 0,
    isBusy: true,
    isWriting: false,
    hasMoved: false,
  };
}

/** Whether the success screen shows. */
export function isFinal({ step, failure }: WizardState): boolean {
  return !!step?.options.final && !failure;
}

/** How many steps lie behind what is on screen. A failure comes after the step that led to it. */
export function countBehind({ step, trail, failure }: WizardState): number {
  return step && !failure ? step.index : trail.steps.length;
}

/** The step before what is on screen. */
export function previousStep(state: WizardState): Place | undefined {
  return state.trail.steps[countBehind(state) - 1];
}

/** Whether the user may return to an earlier step: no commit lies between, done or running. */
export function mayReturnTo(
  { fixed, isWriting }: Pick<WizardState, 'fixed'> & { isWriting?: boolean },
  place: Place | undefined,
): place is Place {
  return !!place && place.position >= fixed && !isWriting;
}

/** Gives each entry of the outline its status. */
export function describeOutline(
  outline: NonNullable<WizardOptions['outline']>,
  state: WizardState,
  returnTo: (place: Place) => void,
): OutlineItem[] {
  const behind = countBehind(state);
  const current = state.trail.steps[behind];
  // A step with an entry of its own is not also stood for by its scope's.
  const currentId = namesOf(current?.id ?? '')
    .reverse()
    .find((name) => outline.some(({ id }) => id === name));
  const places = outline.map(({ id }) => findNamed(state.trail, id, behind));
  const reached = outline.map(({ id }, at) => id === currentId || !!places[at]).lastIndexOf(true);

  return outline.map(({ id, label }, index): OutlineItem => {
    if (id === currentId) return { id, label, status: 'current', goTo: undefined };
    const place = places[index];
    const ahead = index < reached ? 'skipped' : 'upcoming';
    const goTo = mayReturnTo(state, place) ? () => returnTo(place) : undefined;
    return { id, label, status: place ? 'done' : ahead, goTo };
  });
}
