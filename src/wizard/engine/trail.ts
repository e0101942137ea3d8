/** Where an operation stands in its run. */
export interface Place {
  id: string;
  key: string;
  /** Its index in the path. */
  position: number;
  /** How many steps came before it. */
  index: number;
}

/** The steps that one run has reached. */
export interface Trail {
  readonly steps: Place[];
  /** The steps under each id and each scope, so that a long wizard is never searched. */
  readonly byName: Map<string, Place[]>;
}

/** Creates an empty trail. */
export function createTrail(): Trail {
  return { steps: [], byName: new Map() };
}

/** The step's id, and the scopes that it is in: `a`, `a/b` and `a/b/c`. */
export function namesOf(id: string): string[] {
  return id.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
}

/** Adds the step that a run has reached. */
export function extend({ steps, byName }: Trail, step: Place): void {
  steps.push(step);
  for (const name of namesOf(step.id)) {
    const named = byName.get(name) ?? [];
    named.push(step);
    byName.set(name, named);
  }
}

/** Among the first `count` steps, the latest with this id: in a loop, that stands for them all. */
export function findStep({ byName }: Trail, id: string, count: number): Place | undefined {
  const named = byName.get(id) ?? [];
  for (let index = named.length; index--;) {
    const step = named[index];
    if (step?.id === id && step.index < count) return step;
  }
  return undefined;
}

/** As {@link findStep}, but a scope's name gives its first step. */
export function findNamed(trail: Trail, name: string, count: number): Place | undefined {
  const first = trail.byName.get(name)?.[0];
  if (first?.id === name) return findStep(trail, name, count);
  return first && first.index < count ? first : undefined;
}
