import type { ReactNode } from 'react';
import type { Observable } from '../../core/observable.js';
import type { Outcome } from '../../core/outcome.js';
import type { Slot } from '../saved/slot.js';
import type { StepProblem } from '../types.js';
import { record, rewind, type Progress } from './progress.js';
import type { Run, StepOperation, TaskOperation } from './run.js';
import type { Shape } from './shape.js';
import type { WizardState } from './state.js';
import type { Place } from './trail.js';

/** What the engine needs from the modal or the page that it runs in. */
export interface Host {
  onEnd(outcome: Outcome<unknown>): void;
  onWriting?(isWriting: boolean): void;
  /** Runs the app's code, and counts the dialogs that it opens as opened from inside the wizard. */
  runInside<T>(action: () => T): T;
}

/** A wizard under way: what the engine's parts share. */
export interface Journey {
  readonly state: Observable<WizardState>;
  readonly host: Host;
  readonly progress: Progress;
  readonly slot: Slot | undefined;
  /** The program's dismissals that wait for a write, or for the flow to end after its last screen. */
  readonly putOff: (() => void)[];
  /** Whether what they were waiting for is over. */
  isPutOffDue?: boolean;
  run?: Run;
  /** The id of the step that `stepId` asks for, until a step shows. */
  wantedId?: string | undefined;
  /** Whether the next step to show is the user's doing. */
  isUsersMove?: boolean;
  /** What to show a step with. It lasts until that step is submitted or another shows. */
  problem?: { key: string; error: StepProblem } | undefined;
  /** The drafts that agree with an answer just submitted. A commit ends the chance to withdraw it. */
  submitted?: Shape[] | undefined;
  describeError(error: unknown): ReactNode;
  reportError(error: unknown): void;
  /** Runs the flow again from the top. */
  replay(): void;
  end(outcome: Outcome<unknown>): void;
}

/** Changes what the wizard shows. */
export function update({ state, host }: Journey, changes: Partial<WizardState>): void {
  const wasWriting = state.get().isWriting;
  state.set({ ...state.get(), ...changes });
  if (state.get().isWriting !== wasWriting) host.onWriting?.(!wasWriting);
}

/** Records an operation's result, and lets the flow go on. */
export function finish(
  { progress, slot }: Journey,
  operation: StepOperation | TaskOperation,
  result: { value: unknown; passed?: true },
): void {
  record(progress, operation.position, { key: operation.key, ...result });
  if (operation.kind === 'step') operation.run.hasAnswered = true;
  if (operation.kind === 'commit') slot?.write(progress);
  else slot?.writeSoon(progress);
  operation.proceed(result.value);
}

/** Shows `step` again, with what was entered there. Its Next jumps to `target`, if there is one. */
export function reopen(journey: Journey, step: Place, target?: string): void {
  const { progress } = journey;
  rewind(progress, step.position, step.key);
  progress.target = target;
  journey.slot?.writeSoon(progress);
  update(journey, { isBusy: true });
  journey.replay();
}

/** Lets the dismissals that were put off take effect, if their time has come. */
export function catchUp(journey: Journey): void {
  if (journey.isPutOffDue) journey.putOff.splice(0).forEach((dismiss) => dismiss());
  journey.isPutOffDue = false;
}
