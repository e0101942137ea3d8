import { ignore } from '../core/ignore.js';
import { dismissal, rejection, type Outcome } from '../core/outcome.js';
import { matches, snapshotOf, type Snapshot } from '../core/snapshot.js';
import { usageError } from '../core/usage.js';
import { messageOf } from '../dialogs/action-errors.js';
import { createEngine } from '../wizard/engine/engine.js';
import type { StepOperation } from '../wizard/machine/operations.js';
import type { Phase, WizardState } from '../wizard/machine/state.js';
import type { FlowFunction } from '../wizard/types.js';

/** More steps than this mean that the answers keep a loop going. */
const MOST_STEPS = 10_000;

/** Options of {@link runFlow}. */
export interface RunFlowOptions<Input = unknown> {
  /** The answer for each step, by its whole id. A function is called with the step's props. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each step has props of its own
  answers?: Record<string, ((props: any) => unknown) | NonNullable<unknown> | null | undefined>;
  /** What the flow reads as `flow.input`. */
  input?: Input;
}

/** What {@link runFlow} resolves with. */
export interface FlowRun<Result> {
  /** How the flow ended. A load or a commit that failed gives `'rejected'`, with its error. */
  outcome: Outcome<Result>;
  /** The ids of the steps that were asked, in order. */
  steps: string[];
}

/**
 * Runs a flow with scripted answers, without a DOM or a renderer. Validation, loads and writes run
 * as they would for a user, and a redirect comes back at once. It rejects, with the step's id, if a
 * step has no answer or refuses its answer.
 *
 * @example
 * const { outcome, steps } = await runFlow(signUp, { answers: { account: { email }, plan: 'pro' } });
 */
export function runFlow<Result, Input = unknown>(
  flow: FlowFunction<Result, Input>,
  { answers = {}, input }: RunFlowOptions<Input> = {},
): Promise<FlowRun<Result>> {
  const steps: string[] = [];
  const lastAnswers = new Map<string, Snapshot>();
  const engine = createEngine({
    flow: flow as FlowFunction,
    persist: undefined,
    readInput: () => input,
    // The test sees every failure in the outcome, so none goes to the console.
    readConfigs: () => [{ onActionError: ignore }],
  });

  async function answerStep(
    { screen: { problem } }: WizardState,
    step: StepOperation,
  ): Promise<void> {
    const { id, key, props, options } = step;
    if (!Object.hasOwn(answers, id) && !options.final)
      throw usageError(`step '${id}' has no answer. Add it to answers.`);
    if (steps.length >= MOST_STEPS)
      throw usageError(`step '${id}' is asked without end. Answer it with a function.`);
    const scripted = answers[id];
    const draft: unknown = typeof scripted === 'function' ? await scripted(props ?? {}) : scripted;
    // A function may give a better answer the next time. The same answer would be refused again.
    if (problem && matches(lastAnswers.get(key), snapshotOf(draft))) {
      const error = usageError(`step '${id}' refused its answer: ${messageOf(problem.error)}`);
      throw Object.assign(error, { cause: problem.error });
    }
    steps.push(id);
    lastAnswers.set(key, snapshotOf(draft));
    engine.dispatch({ type: 'submitted', draft });
  }

  return new Promise((resolve, reject) => {
    function abandon(error: unknown): void {
      reject(error);
      engine.dispatch({ type: 'ended', outcome: dismissal('abort') });
    }

    let handled: Phase | undefined;
    engine.view.subscribe(() => {
      const state = engine.getState();
      const { phase } = state;
      if (phase === handled) return;
      handled = phase;
      // In a later microtask, so that the engine has run the effects of this state.
      Promise.resolve()
        .then(() => {
          if (phase.name === 'asking') return answerStep(state, phase.operation);
          if (phase.name === 'failed')
            engine.dispatch({ type: 'ended', outcome: rejection(phase.error) });
        })
        .catch(abandon);
    });
    engine.start({
      onEnd: (outcome) => resolve({ outcome: outcome as Outcome<Result>, steps }),
      onEvent: ignore,
      runInside: (action) => action(),
      skipsRedirects: true,
    });
  });
}
