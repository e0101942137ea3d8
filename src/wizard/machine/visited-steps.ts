import type { StepOperation } from './operations.js';

/** The steps that one run has reached, in order. The interpreter only ever appends to it. */
export interface VisitedSteps {
  readonly list: StepOperation[];
  /** The steps under each id and each scope, so that a long wizard is never searched. */
  readonly byName: Map<string, StepOperation[]>;
}

/** Creates an empty list. */
export function createVisitedSteps(): VisitedSteps {
  return { list: [], byName: new Map() };
}

/** The step's id, and the scopes that it is in: `a`, `a/b` and `a/b/c`. */
export function namesOf(id: string): string[] {
  return id.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
}

/** Adds the step that a run has reached. */
export function addStep({ list, byName }: VisitedSteps, step: StepOperation): void {
  list.push(step);
  for (const name of namesOf(step.id)) {
    const named = byName.get(name) ?? [];
    named.push(step);
    byName.set(name, named);
  }
}

/** Among the first `count` steps, the latest with this id. In a loop, an id occurs several times. */
export function findStep(
  { byName }: VisitedSteps,
  id: string,
  count: number,
): StepOperation | undefined {
  const named = byName.get(id) ?? [];
  for (let index = named.length; index--;) {
    const step = named[index];
    if (step?.id === id && step.index < count) return step;
  }
  return undefined;
}

/** Like {@link findStep}, but a scope's name gives the first step in that scope. */
export function findNamed(
  visited: VisitedSteps,
  name: string,
  count: number,
): StepOperation | undefined {
  const first = visited.byName.get(name)?.[0];
  if (first?.id === name) return findStep(visited, name, count);
  return first && first.index < count ? first : undefined;
}
