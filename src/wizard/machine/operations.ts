// An operation is one `await` of the flow: a step, a load, a commit or a redirect.
import type { ComponentType } from 'react';
import type { Snapshot } from '../../core/snapshot.js';
import type { ProgressContext } from '../../dialogs/types.js';
import type {
  CommitContext,
  CommitOptions,
  LoadOptions,
  RedirectTarget,
  StepOptions,
  StepProps,
} from '../types.js';
import type { VisitedSteps } from './visited-steps.js';

/** One execution of the flow from the top. Back, a resume and a changed `input` start a new one. */
export interface Run {
  /** The wizard's `input` when the run began. */
  readonly input: Snapshot;
}

/** What the flow has passed to `flow.step`, `flow.load`, `flow.commit` or `flow.redirect`. */
export type OperationRequest =
  | {
      kind: 'step';
      Component: ComponentType<StepProps<unknown>>;
      props: object | undefined;
      options: StepOptions;
    }
  | { kind: 'load'; task(context: ProgressContext): unknown; options: LoadOptions }
  | {
      kind: 'commit';
      task(context: CommitContext & ProgressContext): unknown;
      options: CommitOptions;
    }
  | { kind: 'redirect'; to: RedirectTarget };

/** Where a run has got to. */
export interface Position {
  readonly run: Run;
  /** How many operations came before. It is the index in the journal's path. */
  readonly position: number;
  /** How many steps came before. */
  readonly index: number;
  readonly visited: VisitedSteps;
}

/** An operation that a run has reached. */
export type Operation = OperationRequest &
  Position & {
    readonly id: string;
    /** `kind:id:occurrence`, which identifies it across runs. */
    readonly key: string;
    /** Whether a secret step came before. Nothing that may be derived from a secret is stored. */
    readonly followsSecret: boolean;
  };

export type StepOperation = Extract<Operation, { kind: 'step' }>;
export type CommitOperation = Extract<Operation, { kind: 'commit' }>;
/** An operation that does not wait for the user. */
export type TaskOperation = Exclude<Operation, StepOperation>;

/** The last step before `position`. */
export function stepBefore({ visited, index }: Position): StepOperation | undefined {
  return visited.list[index - 1];
}
