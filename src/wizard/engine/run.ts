import type { ComponentType } from 'react';
import { ignore } from '../../core/ignore.js';
import { usageError } from '../../core/usage.js';
import type { CommitContext, Flow, StepOptions, StepProps } from '../types.js';
import { checkOperation, checkScope } from './checks.js';
import { createKeyMaker } from './idempotency-key.js';
import { visit, type Progress } from './progress.js';
import { createTrail, extend, type Place, type Trail } from './trail.js';

interface StepRequest {
  kind: 'step';
  Component: ComponentType<StepProps<unknown>>;
  props: object | undefined;
  options: StepOptions;
}

interface TaskRequest {
  kind: 'load' | 'commit';
  task(context: CommitContext): unknown;
}

/** What a flow asks for. */
export type OperationRequest = StepRequest | TaskRequest;

interface Waiting extends Place {
  run: Run;
  /** Lets the flow go on. */
  proceed(value: unknown): void;
}

/** A step that the flow waits for. */
export type StepOperation = Waiting & StepRequest;
/** A load or a commit that the flow waits for. */
export type TaskOperation = Waiting & TaskRequest;

/** One execution of the flow, from the top. */
export interface Run {
  readonly flow: Flow;
  readonly controller: AbortController;
  readonly trail: Trail;
  /** The idempotency key of the commit at `position`. */
  keyAt(position: number): string;
  waitingFor?: StepOperation | TaskOperation | undefined;
  /** Whether it has got beyond the recorded results. */
  isLive?: boolean;
  /** Whether a step has been answered, and not just replayed. */
  hasAnswered?: boolean;
  /** Once set, the flow's calls do nothing and never return. */
  isOver?: boolean;
}

interface RunSetup {
  progress: Progress;
  readInput(): unknown;
  /** The flow has reached an operation that has no recorded result. */
  onOperation(operation: StepOperation | TaskOperation): void;
  onMistake(error: Error): void;
}

/** Creates a run, which replays what the progress has recorded. */
export function createRun({ progress, readInput, onOperation, onMistake }: RunSetup): Run {
  const controller = new AbortController();
  const trail = createTrail();
  const occurrences = new Map<string, number>();
  let length = 0;

  function checkTurn(id: string): void {
    if (run.waitingFor) {
      const error = usageError(
        `'${id}' began while '${run.waitingFor.id}' was under way. Await one operation at a time.`,
      );
      // Inside a load or a commit, the throw alone would be offered to the user with a Retry.
      onMistake(error);
      throw error;
    }
  }

  function perform(id: string, request: OperationRequest): Promise<never> {
    // A new promise each time, so that the suspended flow can be collected.
    if (run.isOver) return new Promise(ignore);
    checkTurn(id);

    const name = `${request.kind}:${id}`;
    const occurrence = occurrences.get(name) ?? 0;
    occurrences.set(name, occurrence + 1);
    const key = `${name}:${occurrence}`;
    const place: Place = { id, key, position: length++, index: trail.steps.length };
    const { value, missing } = visit(progress, place.position, key);
    if (request.kind === 'step') {
      extend(trail, place);
      if (request.options.secret) progress.secrets.add(key);
    }

    return new Promise((resolve) => {
      const proceed = (result: unknown): void => {
        run.waitingFor = undefined;
        resolve(result as never);
      };
      if (!missing) return proceed(value);
      run.isLive = true;
      onOperation((run.waitingFor = { ...place, ...request, run, proceed }));
    });
  }

  function flowWithin(prefix: string): Flow {
    function ask(id: string, request: OperationRequest, hasOptions?: boolean): Promise<never> {
      if (process.env.NODE_ENV !== 'production') checkOperation(id, request, hasOptions);
      return perform(prefix + id, request);
    }
    return {
      step: (id: string, Component: StepRequest['Component'], props?: object, options?: object) =>
        ask(id, { kind: 'step', Component, props, options: options ?? {} }, !!options),
      load: (id, task) => ask(id, { kind: 'load', task }),
      commit: (id, task) => ask(id, { kind: 'commit', task }),
      scope(name) {
        if (process.env.NODE_ENV !== 'production') checkScope(name);
        return flowWithin(`${prefix}${name}/`);
      },
      get input() {
        return readInput();
      },
      signal: controller.signal,
    } as Flow;
  }

  const run: Run = { controller, trail, keyAt: createKeyMaker(progress), flow: flowWithin('') };
  return run;
}
