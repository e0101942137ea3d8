// The intent says why the wizard is moving, where to, and what the user has agreed to. It lasts
// until a step shows.
import type { Snapshot } from '../../core/snapshot.js';
import type { StepCause } from '../wizard-event.js';
import type { StepOperation } from './operations.js';

/** What began a move, and where it leads. */
interface Move {
  readonly cause: StepCause;
  /**
   * A move by the user inside the wizard deserves a history entry. A move that follows another tab's
   * progress starts no commit, because any button was pressed in that tab.
   */
  readonly by: 'user' | 'app' | 'otherTab';
  /** The id of the step that the URL or a link in the outline asks for. */
  readonly stepId: string | undefined;
}

/**
 * How far the answer of the step on screen has got. `agreedDrafts` are the drafts that agree with that
 * answer. An edit that gives any other draft withdraws the answer.
 */
type Stage =
  /** The user has submitted nothing, so the first step of a jump still waits for its Next. */
  | { readonly stage: 'unanswered' }
  /** The answer has not been recorded yet. */
  | { readonly stage: 'submitted'; readonly agreedDrafts: readonly Snapshot[] }
  /** The answer is submitted again after a replay, if its step's props are still the same. */
  | {
      readonly stage: 'held';
      readonly agreedDrafts: readonly Snapshot[];
      readonly step: StepOperation;
      readonly draft: unknown;
    }
  /** The answer is recorded, and the flow goes on. */
  | { readonly stage: 'answered'; readonly agreedDrafts: readonly Snapshot[] }
  /** The flow goes on, and there is no answer that an edit could withdraw. */
  | { readonly stage: 'movingOn' };

export type Intent = Move & Stage;

/** The intent of a move that has just begun. */
export function beginMove(cause: StepCause, by: Move['by'], stepId?: string): Intent {
  return { cause, by, stepId, stage: 'unanswered' };
}

/** The same move at another stage. */
export function withStage({ cause, by, stepId }: Intent, stage: Stage): Intent {
  return { cause, by, stepId, ...stage };
}

/** The drafts that agree with the answer, while an edit can still withdraw that answer. */
export function agreedDraftsOf(intent: Intent): readonly Snapshot[] | undefined {
  return 'agreedDrafts' in intent ? intent.agreedDrafts : undefined;
}

/** Whether the first step of the move has been answered or passed. */
export function isMovingOn({ stage }: Intent): boolean {
  return stage === 'answered' || stage === 'movingOn';
}

/** The intent once a step has been answered or passed. */
export function afterAnswer(intent: Intent): Intent {
  if (intent.stage === 'submitted') return { ...intent, stage: 'answered' };
  return intent.stage === 'unanswered' ? { ...intent, stage: 'movingOn' } : intent;
}

/** The intent once a step has been reopened, and so waits for its Next again. */
export function afterReopening(intent: Intent): Intent {
  if (intent.stage === 'answered') return { ...intent, stage: 'submitted' };
  return intent.stage === 'movingOn' ? { ...intent, stage: 'unanswered' } : intent;
}

/** The intent once the answer has been withdrawn, refused or committed. */
export function withoutAnswer(intent: Intent): Intent {
  return withStage(intent, { stage: isMovingOn(intent) ? 'movingOn' : 'unanswered' });
}
