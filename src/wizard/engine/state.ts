import type { OutlineItem, WizardOptions } from '../types.js';
import type { Place, StepOperation } from './run.js';

/** What the wizard shows. */
export interface WizardState {
  /** The last step that was asked. It stays while the operations after it run. */
  step?: StepOperation;
  /** The steps of the run on screen. */
  steps: Place[];
  /** How many visits are beyond the reach of Back. */
  fixed: number;
  /** Why the step's validation failed. */
  error?: unknown;
  /** A load or a commit that has failed. */
  failure?: { error: unknown } | undefined;
  isBusy: boolean;
  /** From the start of a commit until whatever follows it. */
  isWriting: boolean;
  /** Whether the user has done anything yet. */
  hasMoved: boolean;
}

/** How many steps lie behind what is on screen. A failure comes after the step that led to it. */
function countBehind({ step, steps, failure }: WizardState): number {
  return step && !failure ? step.index : steps.length;
}

/** The step that Back leads to, whether or not a commit is running. */
export function previousStep(state: WizardState): Place | undefined {
  const place = state.steps[countBehind(state) - 1];
  return place && place.position >= state.fixed ? place : undefined;
}

/** Gives each entry of the outline its status. */
export function describeOutline(
  outline: NonNullable<WizardOptions['outline']>,
  state: WizardState,
  returnTo: (place: Place) => void,
): OutlineItem[] {
  const behind = countBehind(state);
  const currentId = state.steps[behind]?.id;
  // In a loop, the latest occurrence stands for the id.
  const done = new Map<string, Place>();
  if (outline.length) state.steps.slice(0, behind).forEach((place) => done.set(place.id, place));
  const reached = outline.map(({ id }) => id === currentId || done.has(id)).lastIndexOf(true);

  return outline.map(({ id, label }, index): OutlineItem => {
    const place = id === currentId ? undefined : done.get(id);
    const ahead = index < reached ? 'skipped' : 'upcoming';
    const canReturn = place && place.position >= state.fixed && !state.isWriting;
    return {
      id,
      label,
      status: id === currentId ? 'current' : place ? 'done' : ahead,
      goTo: canReturn ? () => returnTo(place) : undefined,
    };
  });
}
