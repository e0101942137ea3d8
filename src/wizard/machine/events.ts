// What can happen to a wizard, and what the state machine can ask the engine to do about it.
import type { FormRecord } from '../../core/form-record.js';
import type { Outcome } from '../../core/outcome.js';
import type { Snapshot } from '../../core/snapshot.js';
import type { Problem } from '../../dialogs/action-errors.js';
import type { WriteResult } from '../saved/record.js';
import type { WizardEvent } from '../wizard-event.js';
import type { Verdict } from './commit-errors.js';
import type { Journal } from './journal.js';
import type { Operation, Position, StepOperation } from './operations.js';
import type { WizardState } from './state.js';

/** Something that has happened. */
export type MachineEvent =
  // From the storage.
  | { type: 'restored'; journal: Journal; isResumed: boolean }
  | { type: 'readFailed'; problem: Problem }
  | { type: 'saveEnded'; result: WriteResult }
  | { type: 'pauseSaveEnded'; isSaved: boolean }
  | { type: 'otherTabSaved'; journal: Journal }
  // From the flow.
  | { type: 'reached'; operation: Operation; now: number }
  | { type: 'returned'; value: unknown; at: Position }
  | { type: 'threw'; error: unknown; isReplayOnly: boolean }
  // From a validation or a task that the machine has started.
  | { type: 'validated'; value: unknown }
  | { type: 'progressed'; progress: number }
  | { type: 'succeeded'; value: unknown }
  | { type: 'failed'; problem: Problem; verdict?: Verdict; hasReadKey?: boolean }
  | { type: 'succeededLate'; commit: Operation; value: unknown }
  | { type: 'redirectStalled' }
  // From the user.
  | { type: 'edited'; draft: unknown; form?: FormRecord }
  | { type: 'submitted'; draft: unknown; form?: FormRecord }
  | { type: 'wentBack'; step: StepOperation | undefined; by: 'back' | 'edit' | 'outline' }
  | { type: 'wentAhead'; stepId: string }
  | { type: 'retried'; now: number }
  | { type: 'readRetried'; hasOtherWayOn: boolean }
  | { type: 'left'; reason: unknown }
  | { type: 'paused' }
  | { type: 'continuedWithoutSaving' }
  // From the app.
  | { type: 'inputChanged'; input: Snapshot }
  | { type: 'urlChanged'; stepId: string }
  | { type: 'interrupted'; dismiss(): void; mustWait: boolean }
  | { type: 'ended'; outcome: Outcome<unknown> };

export type FailedEvent = Extract<MachineEvent, { type: 'failed' }>;

/** How long a save may wait for more changes. In a tab that was only opened, `'soon'` saves nothing. */
export type SaveUrgency = 'typing' | 'soon' | 'now';

/** Something that the engine has to do. */
export type Effect =
  | { type: 'read' }
  | { type: 'startWithoutSaving' }
  | { type: 'saveForPause' }
  | { type: 'replay' }
  | { type: 'proceed'; value: unknown }
  | { type: 'validate'; step: StepOperation; draft: unknown }
  | { type: 'perform'; operation: Operation; value?: unknown; idempotencyKey?: string }
  | { type: 'save'; urgency: SaveUrgency }
  | { type: 'erase'; isCancelled: boolean }
  | { type: 'report'; event: WizardEvent }
  /** A wizard prints each warning once. */
  | { type: 'warn'; message: string }
  | { type: 'dismiss'; callbacks: readonly (() => void)[] }
  | { type: 'end'; outcome: Outcome<unknown> };

/** The next state, and the effects to run in order. */
export interface Transition {
  readonly state: WizardState;
  readonly effects: readonly Effect[];
}

export function transitionTo(state: WizardState, ...effects: Effect[]): Transition {
  return { state, effects };
}

/** Puts `effects` before those of `transition`. */
export function after(effects: Effect[], transition: Transition): Transition {
  return { state: transition.state, effects: [...effects, ...transition.effects] };
}

export function save(urgency: SaveUrgency): Effect {
  return { type: 'save', urgency };
}

export function report(event: WizardEvent): Effect {
  return { type: 'report', event };
}
