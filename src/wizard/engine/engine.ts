// Keeps one wizard's state, sends events through the state machine, and runs the effects.
import { createObservable, type Observable } from '../../core/observable.js';
import { dismissal, rejection, type Outcome } from '../../core/outcome.js';
import { snapshotOf } from '../../core/snapshot.js';
import { warn } from '../../core/usage.js';
import type { Config } from '../../dialogs/config.js';
import type { Effect, MachineEvent } from '../machine/events.js';
import type { StepOperation } from '../machine/operations.js';
import { initialState, type WizardState } from '../machine/state.js';
import { transition } from '../machine/transition.js';
import { isSameView, toView, type View } from '../machine/view.js';
import type { PersistOptions } from '../options.js';
import type { FlowFunction } from '../types.js';
import type { WizardEvent } from '../wizard-event.js';
import { createExecution, type Execution } from './interpreter.js';
import {
  findRedirectMistake,
  performOperation,
  validateStep,
  type TaskContext,
} from './perform.js';
import { createPersistence, restore, type Persistence } from './persistence.js';

/** What a wizard is made of. */
export interface EngineSetup {
  flow: FlowFunction;
  persist: PersistOptions | undefined;
  /** The step to show until the flow has started. */
  prerendered?: StepOperation | undefined;
  readInput(): unknown;
  /** The providers' props, and last the wizard's own. */
  readConfigs(): readonly Config[];
}

/** What the engine needs from the modal, the page or the test that it runs in. */
export interface EngineHost {
  onEnd(outcome: Outcome<unknown>): void;
  onEvent(event: WizardEvent): void;
  onWriting?(isWriting: boolean): void;
  /** Runs the app's code, and counts the dialogs that it opens as opened from inside the wizard. */
  runInside<T>(action: () => T): T;
  /** A test has no page to leave, so a redirect comes back at once. */
  skipsRedirects?: boolean;
}

/** One wizard, from its start to its end. */
export interface Engine {
  /** What to render. It does not change for a draft, or once the wizard has ended. */
  readonly view: Observable<View>;
  /** The state as it is now. */
  getState(): WizardState;
  /** Reads the saved progress and runs the flow. Only the first call counts. */
  start(host: EngineHost): void;
  dispatch(event: MachineEvent): void;
  /** Tells the machine if the wizard's `input` has changed. */
  checkInput(): void;
  /** Aborts the flow's signal, for an answer from outside that has cut the flow short. */
  abortFlow(): void;
}

/** Creates an engine. Nothing happens until it is started. */
export function createEngine({
  flow,
  persist,
  prerendered,
  readInput,
  readConfigs,
}: EngineSetup): Engine {
  let lastInput = readInput();
  let state = initialState(snapshotOf(lastInput), prerendered);
  const view = createObservable(toView(state));
  let host: EngineHost | undefined;
  let storage: Persistence | undefined;
  let runningRequests = 0;
  let execution: Execution | undefined;
  const warnings = new Set<string>();

  function dispatch(event: MachineEvent): void {
    // These may start a write, which must not run with an `input` that the machine has not seen.
    if (event.type === 'reached' || event.type === 'retried' || event.type === 'validated') {
      const before = execution;
      checkInput();
      if (execution !== before) return;
    }
    const next = transition(state, event);
    // Most events of a replay change nothing.
    const hasChanged = next.state !== state;
    state = next.state;
    // A dismissal comes before the render, so that a dialog does not show a new step as it leaves.
    for (const effect of next.effects)
      if (effect.type === 'dismiss') effect.callbacks.forEach((dismiss) => dismiss());
    if (hasChanged) publish();
    for (const effect of next.effects) {
      // The app's code may have sent another event, after which the remaining effects are out of date.
      if (state.phase === next.state.phase || effect.type === 'save') runEffect(effect);
    }
  }

  function checkInput(): void {
    if (Object.is(readInput(), lastInput)) return;
    lastInput = readInput();
    dispatch({ type: 'inputChanged', input: snapshotOf(lastInput) });
  }

  function publish(): void {
    if (state.phase.name === 'finished') return;
    const [shown, next] = [view.get(), toView(state)];
    if (isSameView(shown, next)) return;
    view.set(next);
    if (next.isWriting !== shown.isWriting) host?.onWriting?.(next.isWriting);
  }

  function runEffect(effect: Effect): void {
    switch (effect.type) {
      case 'read':
        return storage ? storage.read() : restore(dispatch);
      case 'startWithoutSaving':
        return restore(dispatch);
      case 'saveForPause':
        return storage
          ? storage.saveForPause()
          : dispatch({ type: 'pauseSaveEnded', isSaved: true });
      case 'replay':
        return replayFlow();
      case 'proceed':
        return execution?.proceed(effect.value);
      case 'validate':
        return validateStep(createTaskContext(), effect.step, effect.draft);
      case 'perform':
        return void performOperation(createTaskContext(), effect);
      case 'save':
        return storage?.save(effect.urgency);
      case 'erase':
        return storage?.erase(effect.isCancelled);
      case 'report':
        return host?.onEvent(effect.event);
      case 'warn':
        if (process.env.NODE_ENV !== 'production' && !warnings.has(effect.message))
          warn(effect.message);
        return void warnings.add(effect.message);
      case 'end':
        storage?.close();
        execution?.stop(effect.outcome);
        return host?.onEnd(effect.outcome);
    }
  }

  function createTaskContext(): TaskContext {
    return {
      execution: execution as Execution,
      host: host as EngineHost,
      storage,
      countRequest: (change) => (runningRequests += change),
      readConfigs,
      dispatch,
    };
  }

  function replayFlow(): void {
    const abandoned = execution;
    let isReplayOnly = true;
    const fail = (error: Error): void => dispatch({ type: 'ended', outcome: rejection(error) });
    const own = createExecution({
      run: state.run,
      readInput,
      onOperation(operation) {
        const mistake =
          operation.kind === 'redirect' &&
          findRedirectMistake(operation.to, !!persist || !!host?.skipsRedirects);
        const { missing } = state.journal.path[operation.position] ?? { missing: true };
        isReplayOnly &&= !missing;
        if (mistake) fail(mistake);
        else dispatch({ type: 'reached', operation, now: Date.now() });
      },
      onReturn: (value, at) => dispatch({ type: 'returned', value, at }),
      onThrow: (error) => dispatch({ type: 'threw', error, isReplayOnly }),
      onMistake: fail,
    });
    execution = own;
    abandoned?.stop(dismissal('replaced'));
    // A listener on the abandoned run's signal may have ended the wizard.
    if (!own.isStopped) own.start(flow);
  }

  return {
    view,
    getState: () => state,
    dispatch,
    checkInput,
    abortFlow: () => execution?.stop(dismissal('abort')),
    start(newHost) {
      if (host || state.phase.name === 'finished') return;
      host = newHost;
      const isRequestRunning = (): boolean => runningRequests > 0;
      storage =
        persist &&
        createPersistence(persist, {
          getState: () => state,
          dispatch,
          readConfigs,
          isRequestRunning,
        });
      runEffect({ type: 'read' });
    },
  };
}
