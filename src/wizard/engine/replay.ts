import { dismissal, errorOf, rejection, type Outcome } from '../../core/outcome.js';
import type { Config } from '../../dialogs/config.js';
import type { FlowFunction } from '../types.js';
import type { Journey } from './journey.js';
import { stopsShort } from './jump.js';
import { createRun, type Run } from './run.js';
import { reachStep } from './steps.js';
import { reachTask } from './tasks.js';

/** What a run is made of. */
export interface Script {
  flow: FlowFunction;
  readInput(): unknown;
  readConfigs(): readonly Config[];
}

/** Abandons the present run, and runs the flow from the top. `isResumed` is for stored answers. */
export function replay(journey: Journey, script: Script, isResumed = false): void {
  const { progress, run: abandoned } = journey;
  const run = createRun({
    progress,
    readInput: script.readInput,
    onOperation(operation) {
      if (operation.kind === 'step') reachStep(journey, operation);
      else reachTask(journey, operation);
    },
    onMistake: (error) => journey.end(rejection(error)),
  });
  journey.run = run;
  if (abandoned) stop(abandoned, dismissal('replaced'));
  // A listener on the abandoned run's signal may have ended the wizard.
  if (run.isOver) return;

  function onReturn(value: unknown): void {
    if (!run.isOver && !stopsShort(journey, run)) journey.end({ status: 'resolved', value });
  }

  function onThrow(error: unknown): void {
    if (run.isOver) return;
    const outcome = rejection(error);
    // Stored answers of an older shape would otherwise break the wizard on every visit.
    const isStale = isResumed && !run.isLive && !progress.commits.size;
    if (!isStale || outcome.status !== 'rejected') return journey.end(outcome);
    progress.path = [];
    progress.answered.clear();
    replay(journey, script);
  }

  new Promise((resolve) => resolve(script.flow(run.flow))).then(onReturn, onThrow);
}

/** Leaves a run suspended for good. */
export function stop(run: Run, outcome: Outcome<unknown>): void {
  run.isOver = true;
  if (outcome.status !== 'resolved') run.controller.abort(errorOf(outcome));
}
