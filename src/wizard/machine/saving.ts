// What happens when saving fails, when another tab is ahead, and when the user pauses.
import { dismissal } from '../../core/outcome.js';
import type { Problem } from '../../dialogs/action-errors.js';
import type { WriteResult } from '../saved/record.js';
import { after, report, save, transitionTo, type Transition } from './events.js';
import { beginMove } from './intent.js';
import type { Journal } from './journal.js';
import { finish, replay } from './moves.js';
import { isWriting, type WizardState } from './state.js';

/** How often the saved progress is read for a frame that has no "Continue without saving". */
const MOST_READS = 3;

/** Whether what the user enters may not be in the storage. */
export function hasSaveFailed({ saving: { status } }: WizardState): boolean {
  return status !== 'saved' && status !== 'behind';
}

/** Records how a write has ended. */
export function endSave(state: WizardState, result: WriteResult): Transition {
  const { status, pause } = state.saving;
  // The notice about another tab stays until the user has pressed something.
  const keepsNotice = result === 'behind' || (result === 'saved' && status === 'behind');
  if (result === status || keepsNotice) return transitionTo(state);
  return transitionTo({
    ...state,
    saving: {
      status: result,
      pause: result === 'saved' && pause === 'refused' ? undefined : pause,
    },
  });
}

/** The user has pressed something, so they have seen that the progress came from another tab. */
export function acknowledgeTakeover(state: WizardState): WizardState {
  return state.saving.status === 'behind' ? { ...state, saving: { status: 'saved' } } : state;
}

/** Goes on from the newer progress of another tab. */
export function takeOver(state: WizardState, newer: Journal): Transition {
  const { screen, journal: own } = state;
  // The other tab may not have heard of a commit that has just succeeded here.
  const done =
    own.seed === newer.seed ? [...own.commits].filter(([, { status }]) => status === 'done') : [];
  const journal = { ...newer, commits: new Map([...newer.commits, ...done]) };
  const isAhead = done.some(([key]) => newer.commits.get(key)?.status !== 'done');
  return after(
    [...(isAhead ? [save('now')] : []), report({ type: 'resume' })],
    replay({
      ...state,
      journal,
      phase: { name: 'replaying' },
      intent: beginMove('resume', 'otherTab'),
      screen: {
        ...screen,
        step: undefined,
        problem: undefined,
        turn: screen.turn + 1,
        generation: screen.generation + 1,
      },
      saving: { status: 'behind' },
    }),
  );
}

/** The user wants to leave and keep their progress. If saving has failed, a second press leaves. */
export function pause(state: WizardState): Transition {
  const { saving } = state;
  if (saving.pause === 'refused') return finish(state, dismissal('abort'));
  if (saving.pause === 'waiting') return transitionTo(state);
  return transitionTo(
    { ...state, saving: { ...saving, pause: 'waiting' } },
    { type: 'saveForPause' },
  );
}

/** The write that `pause` waited for has ended, or has taken too long. */
export function endPause(state: WizardState, isSaved: boolean): Transition {
  const { status, pause: awaited } = state.saving;
  if (awaited !== 'waiting') return transitionTo(state);
  // A commit may have begun meanwhile.
  if (isWriting(state)) return transitionTo({ ...state, saving: { status } });
  if (isSaved) return finish(state, dismissal('abort'));
  return transitionTo({
    ...state,
    saving: { status: hasSaveFailed(state) ? status : 'failed', pause: 'refused' },
  });
}

/** The user goes on although the saved progress could not be read. That progress stays as it is. */
export function continueWithoutSaving(state: WizardState): Transition {
  if (state.phase.name !== 'restoring') return transitionTo(state);
  const screen = { ...state.screen, hasMoved: true };
  return transitionTo(
    { ...state, screen, saving: { status: 'off' } },
    { type: 'startWithoutSaving' },
  );
}

/** The saved progress could not be read. */
export function failRead(state: WizardState, failure: Problem): Transition {
  const { phase } = state;
  if (phase.name !== 'restoring') return transitionTo(state);
  if (phase.isLastTry) return continueWithoutSaving(state);
  const failedReads = phase.failedReads + 1;
  return transitionTo({ ...state, phase: { name: 'restoring', failure, failedReads } });
}

/** The user tries again to read the saved progress. If Retry is all they have, it cannot fail for ever. */
export function readAgain(state: WizardState, hasOtherWayOn: boolean): Transition {
  if (state.phase.name !== 'restoring' || !state.phase.failure) return transitionTo(state);
  const { failedReads } = state.phase;
  const isLastTry = !hasOtherWayOn && failedReads + 1 >= MOST_READS;
  const screen = { ...state.screen, hasMoved: true };
  return transitionTo(
    { ...state, screen, phase: { name: 'restoring', failedReads, isLastTry } },
    { type: 'read' },
  );
}
