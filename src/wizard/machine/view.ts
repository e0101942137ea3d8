// Components render a view, and never the state. So a change of state that leaves the view the same,
// such as a new draft, causes no render.
import { isSameSnapshot } from '../../core/snapshot.js';
import type { WizardLabels } from '../labels.js';
import { hasUnansweredRequest } from './journal.js';
import { mayGoAhead } from './navigation.js';
import { hasSaveFailed } from './saving.js';
import {
  countBehind,
  isBusy,
  isEditable,
  isFinal,
  isWriting,
  previousStep,
  type Phase,
  type ScreenState,
  type WizardState,
} from './state.js';

/** All that the screen depends on. Each field is compared by identity, and an array by its items. */
export interface View {
  readonly screen: ScreenState;
  /** The phase, while it waits for Retry. */
  readonly failed: Extract<Phase, { name: 'failed' | 'restoring' }> | undefined;
  /** The names of the labels that the user has to read. */
  readonly notices: readonly NoticeName[];
  /** How many steps are done. The step that led to a failure is not, unless it is behind a commit. */
  readonly stepsBehind: number;
  /** The user cannot return to a step whose position is below this. */
  readonly committedLength: number;
  /** The ids of the later steps that the outline links to. */
  readonly stepsAhead: readonly string[];
  /** What the running load or write last gave to `setProgress`. */
  readonly progress: number | undefined;
  readonly hasBack: boolean;
  readonly isStepEditable: boolean;
  readonly isBusy: boolean;
  readonly isWriting: boolean;
  readonly isFinal: boolean;
  readonly hasSaveFailed: boolean;
  /** Whether a failure shows while the server may have acted on a request. */
  readonly isFailureInDoubt: boolean;
}

type NoticeName = keyof Pick<
  WizardLabels,
  'uncertain' | 'earlierRequest' | 'otherTab' | 'savingStopped' | 'saveFailed' | 'leaveUnsaved'
>;

/** Derives the view from the state. */
export function toView(state: WizardState): View {
  const { screen, phase, journal } = state;
  const hasFailed = phase.name === 'failed' || (phase.name === 'restoring' && !!phase.failure);
  const hasBack = isEditable(journal, previousStep(state));
  return {
    screen,
    failed: hasFailed ? phase : undefined,
    notices: isFinal(state) ? [] : findNotices(state),
    stepsBehind: countBehind(state) - Number(phase.name === 'failed' && hasBack),
    committedLength: journal.committedLength,
    stepsAhead: (mayGoAhead(state) && journal.reached) || [],
    progress: 'progress' in phase ? phase.progress : undefined,
    hasBack,
    isStepEditable: isEditable(journal, screen.step),
    isBusy: isBusy(state),
    isWriting: isWriting(state),
    isFinal: isFinal(state),
    hasSaveFailed: hasSaveFailed(state),
    isFailureInDoubt: hasFailed && hasUnansweredRequest(journal),
  };
}

/** Whether two views render alike. */
export function isSameView(a: View, b: View): boolean {
  return (Object.keys(a) as (keyof View)[]).every((name) => {
    const [first, second] = [a[name], b[name]];
    const areLists = Array.isArray(first) && Array.isArray(second);
    return areLists ? isSameSnapshot(first, second) : first === second;
  });
}

function findNotices(state: WizardState): NoticeName[] {
  const { journal, phase, saving } = state;
  // The first try of a commit is only running, and is not in doubt yet.
  const runningKey = phase.name === 'writing' && !phase.wasSent ? phase.operation.key : undefined;
  const applies: Record<NoticeName, boolean> = {
    uncertain: [...journal.commits].some(
      ([key, { status }]) => status === 'sent' && key !== runningKey,
    ),
    earlierRequest: !!journal.hasEarlierRequest && !(phase.name === 'failed' && phase.delaysNotice),
    otherTab: saving.status === 'behind',
    savingStopped: saving.status === 'stopped',
    saveFailed: hasSaveFailed(state) && saving.status !== 'stopped',
    leaveUnsaved: saving.pause === 'refused',
  };
  return (Object.keys(applies) as NoticeName[]).filter((name) => applies[name]);
}
