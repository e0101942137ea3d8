import type { MachineEvent } from '../machine/events.js';
import type { View } from '../machine/view.js';
import { findNamed, namesOf, type VisitedSteps } from '../machine/visited-steps.js';
import type { OutlineItem, WizardOptions } from '../options.js';

/** Gives each entry of the outline its status, and its link if the user may go there. */
export function describeOutline(
  outline: NonNullable<WizardOptions['outline']>,
  view: View,
  dispatch: (event: MachineEvent) => void,
): OutlineItem[] {
  const { visited } = view.screen;
  const behind = view.stepsBehind;
  // A step that has an entry of its own does not also count for its scope's entry.
  const currentId = namesOf(visited.list[behind]?.id ?? '')
    .reverse()
    .find((name) => outline.some(({ id }) => id === name));
  const ids = outline.map(({ id }) => id);
  const earlierRound = findEarlierRound(ids, visited, behind);
  const steps = ids.map((id) =>
    earlierRound.has(id) ? undefined : findNamed(visited, id, behind),
  );
  const lastReached = outline
    .map(({ id }, at) => id === currentId || !!steps[at])
    .lastIndexOf(true);
  // In reverse, so that a scope's name leads to its first step.
  const reachedByName = new Map(
    [...view.stepsAhead]
      .reverse()
      .flatMap((stepId) => namesOf(stepId).map((name) => [name, stepId] as const)),
  );

  return outline.map(({ id, label }, index): OutlineItem => {
    if (id === currentId) return { id, label, status: 'current', goTo: undefined };
    const step = steps[index];
    if (!step && index < lastReached) return { id, label, status: 'skipped', goTo: undefined };
    if (!step) {
      const stepId = reachedByName.get(id);
      return {
        id,
        label,
        status: 'upcoming',
        goTo: stepId ? () => dispatch({ type: 'wentAhead', stepId }) : undefined,
      };
    }
    const goTo = (): void => dispatch({ type: 'wentBack', step, by: 'outline' });
    const mayReturn = step.position >= view.committedLength && !view.isWriting;
    return { id, label, status: 'done', goTo: mayReturn ? goTo : undefined };
  });
}

/** The entries that a loop has not come to again: an entry before them has been repeated since their last visit. */
function findEarlierRound(ids: string[], { byName }: VisitedSteps, current: number): Set<string> {
  const found = new Set<string>();
  const repeated: { id: string; first: number; last: number }[] = [];
  for (const id of ids) {
    const steps = byName.get(id) ?? [];
    let count = steps.length;
    while ((steps[count - 1]?.index ?? -1) > current) count--;
    const [first, last] = [steps[0]?.index, steps[count - 1]?.index];
    if (first === undefined || last === undefined) continue;
    // A scope's steps may lie on both sides of an entry that is inside that scope.
    const isOvertaken = repeated.some(
      (it) => it.first < last && last < it.last && !id.startsWith(`${it.id}/`),
    );
    if (isOvertaken) found.add(id);
    if (count > 1) repeated.push({ id, first, last });
  }
  return found;
}
