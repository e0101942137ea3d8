import type { Outcome } from '../../core/outcome.js';
import type { Snapshot } from '../../core/snapshot.js';
import type { Problem } from '../../dialogs/action-errors.js';
import type { StepChange } from '../options.js';
import type { WriteResult } from '../saved/record.js';
import { beginMove, type Intent } from './intent.js';
import { createJournal, type Journal } from './journal.js';
import type { Operation, Run, StepOperation, TaskOperation } from './operations.js';
import { createVisitedSteps, type VisitedSteps } from './visited-steps.js';

/** The problem of a task that waits for Retry. */
export interface Failure extends Problem {
  /**
   * Whether the notice of an earlier request waits until the user leaves this failure. Beside
   * "Card declined" it would only confuse, and Retry sends the same key.
   */
  readonly delaysNotice?: boolean;
}

/** What the wizard is doing. */
export type Phase =
  /** The saved progress is being read. With a `failure`, that waits for Retry. */
  | {
      readonly name: 'restoring';
      readonly failure?: Problem;
      readonly failedReads: number;
      /** Whether the wizard goes on without saving if this read fails too. */
      readonly isLastTry?: boolean;
    }
  /** The flow's own code is running, between two operations. */
  | { readonly name: 'replaying'; readonly after?: 'write' | 'input' | undefined }
  /** A step waits for the user. */
  | { readonly name: 'asking'; readonly operation: StepOperation }
  /** A step's `validate` is running: for the user's answer, or for a jump that wants to pass. */
  | {
      readonly name: 'validating';
      readonly operation: StepOperation;
      readonly draft: unknown;
      readonly isJump: boolean;
    }
  | { readonly name: 'loading'; readonly operation: TaskOperation; readonly progress?: number }
  /** A commit, a redirect or a step's `submit` is running, and the user cannot leave. */
  | {
      readonly name: 'writing';
      readonly operation: Operation;
      /** The validated value that a step's `submit` was given. */
      readonly value?: unknown;
      /** Whether an earlier try of this commit has an unknown outcome. */
      readonly wasSent?: boolean;
      readonly progress?: number;
    }
  /** A task waits for Retry. It has no `error` if nothing went wrong and only a press is needed. */
  | ({ readonly name: 'failed'; readonly operation: TaskOperation } & Failure)
  | { readonly name: 'finished'; readonly outcome: Outcome<unknown> };

/** What the user sees. A step stays on screen while the operations after it run. */
export interface ScreenState {
  readonly step?: StepOperation;
  /**
   * The first step, which shows before the flow has started. It is not `step`, because the flow still
   * has to reach it and report it. It is set until another step shows.
   */
  readonly prerendered?: StepOperation | undefined;
  /** The steps of the run on screen. */
  readonly visited: VisitedSteps;
  /**
   * Where a frame's `answers` come from: the step on screen, or else the latest task, and the journal
   * at that time. The present journal would not do, because Back rewinds it while the old step still shows.
   */
  readonly answerSource?: { readonly operation: Operation; readonly journal: Journal } | undefined;
  /** Goes up when another step shows, but not when a step only gets new props. */
  readonly turn: number;
  /** Goes up when the drafts are replaced with those of another tab, so that the step mounts anew. */
  readonly generation: number;
  /** What is wrong with a step's answer. It lasts until that step is submitted or another shows. */
  readonly problem?: (Problem & { readonly key: string }) | undefined;
  /** A new object whenever the app's router has to hear of the step. */
  readonly arrival?: (StepChange & { readonly id: string }) | undefined;
  /** Whether the user has done anything yet. */
  readonly hasMoved: boolean;
}

/** The app's dismissals that wait for a write to succeed, or for the flow to end after its last step. */
export interface PendingDismissals {
  readonly callbacks: readonly (() => void)[];
  /** Whether they may run as soon as the wizard would wait for the user. */
  readonly isDue: boolean;
}

/** How saving the progress is going. */
export interface Saving {
  /** How the last write has ended. `'off'` means that the user chose to go on without saving. */
  readonly status: WriteResult | 'off';
  /** Whether `pause` is waiting for a write, or has stayed because that write failed. */
  readonly pause?: 'waiting' | 'refused' | undefined;
}

/** The whole state of a wizard. */
export interface WizardState {
  readonly phase: Phase;
  readonly intent: Intent;
  readonly journal: Journal;
  readonly screen: ScreenState;
  readonly dismissals: PendingDismissals;
  readonly saving: Saving;
  /** The present run. */
  readonly run: Run;
  /** The latest `input`. A run that began with another one is out of date. */
  readonly input: Snapshot;
}

/** The state of a wizard that has not started. */
export function initialState(input: Snapshot, prerendered?: StepOperation): WizardState {
  return {
    phase: { name: 'restoring', failedReads: 0 },
    intent: beginMove('start', 'app'),
    journal: createJournal(''),
    screen: {
      prerendered,
      visited: prerendered?.visited ?? createVisitedSteps(),
      turn: 0,
      generation: 0,
      hasMoved: false,
    },
    dismissals: { callbacks: [], isDue: false },
    saving: { status: 'saved' },
    run: { input },
    input,
  };
}

/** Whether a write is running, or has just ended and nothing has followed it yet. */
export function isWriting({ phase }: WizardState): boolean {
  return phase.name === 'writing' || (phase.name === 'replaying' && phase.after === 'write');
}

/** Whether the running commit repeats a request whose outcome is unknown. */
export function isRepeating({ phase }: WizardState): boolean {
  return phase.name === 'writing' && !!phase.wasSent;
}

/** The step that the user sees, even if the flow has not reached it yet. */
export function shownStep({ step, prerendered }: ScreenState): StepOperation | undefined {
  return step ?? prerendered;
}

/** Whether the user sees the first step, but the wizard is not ready for its buttons yet. */
export function isOnlyPrerendered({ screen, phase }: WizardState): boolean {
  return !screen.step && !!screen.prerendered && !(phase.name === 'restoring' && phase.failure);
}

/** Whether the user has to wait. A replay that only renews a step's props does not count. */
export function isBusy(state: WizardState): boolean {
  const { phase } = state;
  if (isOnlyPrerendered(state)) return false;
  if (phase.name === 'replaying') return phase.after !== 'input';
  if (phase.name === 'restoring') return !phase.failure;
  return phase.name !== 'asking' && phase.name !== 'failed';
}

/** Whether the success screen shows. */
export function isFinal({ screen, phase }: WizardState): boolean {
  return !!screen.step?.options.final && phase.name !== 'failed';
}

/** How many steps lie behind what is on screen. A failure comes after the step that led to it. */
export function countBehind({ screen, phase }: WizardState): number {
  const step = shownStep(screen);
  return step && phase.name !== 'failed' ? step.index : screen.visited.list.length;
}

/** The step that Back leads to. */
export function previousStep(state: WizardState): StepOperation | undefined {
  return state.screen.visited.list[countBehind(state) - 1];
}

/** Whether no finished commit or redirect lies after `step`. */
export function isEditable(
  journal: Journal,
  step: StepOperation | undefined,
): step is StepOperation {
  return !!step && step.position >= journal.committedLength;
}

/** Whether the user may return to `step` now. */
export function mayReturnTo(
  state: WizardState,
  step: StepOperation | undefined,
): step is StepOperation {
  return isEditable(state.journal, step) && !isWriting(state);
}
