import { ignore } from '../../core/ignore.js';
import { usageError } from '../../core/usage.js';
import { checkComponent } from '../../dialogs/check-component.js';
import type { CommitContext, Flow, StepOptions } from '../types.js';
import { visit, type Progress } from './progress.js';
import { checkValidate } from './validate.js';

/** Where an operation stands in its run. */
export interface Place {
  id: string;
  key: string;
  /** Its index in the path. */
  position: number;
}

interface StepRequest {
  kind: 'step';
  Component: unknown;
  props: object | undefined;
  options: StepOptions;
}

interface TaskRequest {
  kind: 'load' | 'commit';
  task(context: CommitContext): unknown;
  /** Kept for a retry, in case the first try has changed an answer in place. */
  idempotencyKey?: string;
}

interface Waiting extends Place {
  run: Run;
  /** How many steps came before it. */
  index: number;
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
  /** The steps that it has reached. */
  readonly steps: Place[];
  waitingFor?: StepOperation | TaskOperation | undefined;
  /** Whether it has got beyond the recorded results. */
  isLive?: boolean;
  /** Once set, the flow's calls do nothing and never return. */
  isOver?: boolean;
}

/** Creates a run, which replays what `progress` has recorded and hands the rest to `onOperation`. */
export function createRun(
  progress: Progress,
  onOperation: (operation: StepOperation | TaskOperation) => void,
  onMistake: (error: Error) => void,
): Run {
  const controller = new AbortController();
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

  function perform(id: string, request: StepRequest | TaskRequest): Promise<never> {
    // A new promise each time, so that the suspended flow can be collected.
    if (run.isOver) return new Promise(ignore);
    if (process.env.NODE_ENV !== 'production') checkRequest(id, request);
    checkTurn(id);

    const name = `${request.kind}:${id}`;
    const occurrence = occurrences.get(name) ?? 0;
    occurrences.set(name, occurrence + 1);
    const place: Place = { id, key: `${name}:${occurrence}`, position: length++ };
    const { value, missing } = visit(progress, place.position, place.key);
    const index = run.steps.length;
    if (request.kind === 'step') {
      run.steps.push(place);
      if (request.options.secret) progress.secrets.add(place.key);
    }

    return new Promise((resolve) => {
      const proceed = (result: unknown): void => {
        run.waitingFor = undefined;
        resolve(result as never);
      };
      if (!missing) return proceed(value);
      run.isLive = true;
      onOperation((run.waitingFor = { ...place, ...request, run, index, proceed }));
    });
  }

  const run: Run = {
    controller,
    steps: [],
    flow: {
      step: (id: string, Component: unknown, props?: object, options: object = {}) =>
        perform(id, { kind: 'step', Component, props, options }),
      load: (id, task) => perform(id, { kind: 'load', task }),
      commit: (id, task) => perform(id, { kind: 'commit', task }),
      signal: controller.signal,
    } as Flow,
  };
  return run;
}

function checkRequest(id: string, request: StepRequest | TaskRequest): void {
  const name = `flow.${request.kind}()`;
  if (!id || typeof id !== 'string') throw usageError(`${name} has no id. Pass a string first.`);
  if (request.kind === 'step') {
    checkComponent(request.Component, name);
    checkValidate(request.options);
  } else if (typeof request.task !== 'function') {
    throw usageError(`${name} was not given a function. Pass () => work(), not work().`);
  }
}
