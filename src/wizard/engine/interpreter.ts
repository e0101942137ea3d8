// Runs the flow function. It knows nothing of the wizard's rules: it reports each `await`, and goes
// on when it is given the result.
import { ignore } from '../../core/ignore.js';
import { dismissal, errorOf, type Outcome } from '../../core/outcome.js';
import { usageError } from '../../core/usage.js';
import type {
  Operation,
  OperationRequest,
  Position,
  Run,
  StepOperation,
} from '../machine/operations.js';
import { addStep, createVisitedSteps } from '../machine/visited-steps.js';
import type { Flow, FlowFunction, StepOptions } from '../types.js';
import { checkOperation, checkScope } from './checks.js';

/** One execution of the flow. */
export interface Execution {
  /** Aborts when the execution is abandoned. */
  readonly signal: AbortSignal;
  /** Once set, the flow's calls do nothing and never return. */
  readonly isStopped: boolean;
  start(flow: FlowFunction): void;
  /** Resolves the operation that the flow waits for. */
  proceed(value: unknown): void;
  /** Leaves the flow suspended for good. Unless it has succeeded, its signal aborts. */
  stop(outcome: Outcome<unknown>): void;
}

interface ExecutionSetup {
  run: Run;
  readInput(): unknown;
  onOperation(operation: Operation): void;
  onReturn(value: unknown, at: Position): void;
  onThrow(error: unknown): void;
  /** The flow has misused its argument. */
  onMistake(error: Error): void;
}

/** Creates an execution, which waits to be started. */
export function createExecution(setup: ExecutionSetup): Execution {
  const controller = new AbortController();
  const visited = createVisitedSteps();
  const occurrences = new Map<string, number>();
  let position = 0;
  let followsSecret = false;
  let isStopped = false;
  let waiting: { id: string; resolve(value: unknown): void } | undefined;

  const currentPosition = (): Position => ({
    run: setup.run,
    position,
    index: visited.list.length,
    visited,
  });

  function checkTurn(id: string): void {
    if (!waiting) return;
    const error = usageError(
      `'${id}' began while '${waiting.id}' was under way. Await one operation at a time.`,
    );
    // Inside a load or a commit, the throw alone would be offered to the user with a Retry.
    setup.onMistake(error);
    throw error;
  }

  function perform(id: string, request: OperationRequest): Promise<unknown> {
    // A new promise each time, so that the suspended flow can be collected.
    if (isStopped) return new Promise(ignore);
    checkTurn(id);
    const name = `${request.kind}:${id}`;
    const occurrence = occurrences.get(name) ?? 0;
    occurrences.set(name, occurrence + 1);
    const operation: Operation = {
      ...request,
      ...currentPosition(),
      id,
      key: `${name}:${occurrence}`,
      followsSecret,
    };
    position++;
    if (operation.kind === 'step') {
      addStep(visited, operation);
      followsSecret ||= !!operation.options.secret;
    }
    return new Promise((resolve) => {
      waiting = { id, resolve };
      setup.onOperation(operation);
    });
  }

  function flowWithin(prefix: string): Flow {
    function ask(id: string, request: OperationRequest, hasOptions?: boolean): Promise<unknown> {
      if (process.env.NODE_ENV !== 'production') checkOperation(id, request, hasOptions);
      return perform(prefix + id, request);
    }
    return {
      step: (
        id: string,
        Component: StepOperation['Component'],
        props?: object,
        options?: StepOptions,
      ) => ask(id, { kind: 'step', Component, props, options: options ?? {} }, !!options),
      load: (id, task, options = {}) => ask(id, { kind: 'load', task, options }),
      commit: (id, task, options = {}) => ask(id, { kind: 'commit', task, options }),
      redirect: (id, to) => ask(id, { kind: 'redirect', to }),
      scope(name) {
        if (process.env.NODE_ENV !== 'production') checkScope(name);
        return flowWithin(`${prefix}${name}/`);
      },
      get input() {
        return setup.readInput();
      },
      signal: controller.signal,
    } as Flow;
  }

  return {
    signal: controller.signal,
    get isStopped() {
      return isStopped;
    },
    start(flow) {
      new Promise((resolve) => resolve(flow(flowWithin('')))).then(
        (value) => isStopped || setup.onReturn(value, currentPosition()),
        (error) => isStopped || setup.onThrow(error),
      );
    },
    proceed(value) {
      const { resolve } = waiting ?? {};
      waiting = undefined;
      resolve?.(value);
    },
    stop(outcome) {
      isStopped = true;
      if (outcome.status !== 'resolved') controller.abort(errorOf(outcome));
    },
  };
}

/** Runs a flow up to its first `await` and abandons it. Returns the step there, if that is what it awaits. */
export function findFirstStep(flow: FlowFunction, input: unknown): StepOperation | undefined {
  let first: Operation | undefined;
  // The real run reports whatever goes wrong.
  const execution = createExecution({
    run: { input: [] },
    readInput: () => input,
    onOperation: (operation) => (first = operation),
    onReturn: ignore,
    onThrow: ignore,
    onMistake: ignore,
  });
  execution.start(flow);
  execution.stop(dismissal('replaced'));
  return first?.kind === 'step' ? first : undefined;
}
