import { createObservable, type Observable } from '../../core/observable.js';
import { dismissal, errorOf, rejection, type Outcome } from '../../core/outcome.js';
import { advise } from '../../core/usage.js';
import type { CommitContext, FlowFunction, PersistOptions } from '../types.js';
import { idempotencyKey } from './idempotency-key.js';
import { survivesJson } from './json.js';
import { createProgress, record, rewind, type Progress } from './progress.js';
import { createRun, type Place, type Run, type StepOperation, type TaskOperation } from './run.js';
import { previousStep, type WizardState } from './state.js';
import { createSlot } from './storage.js';
import { toAnswer } from './validate.js';

/** What the engine needs from the modal or the page that it runs in. */
export interface Host {
  onEnd(outcome: Outcome<unknown>): void;
  onWriting?(isWriting: boolean): void;
}

/** One wizard. A function that takes a step does nothing once the wizard has moved on from it. */
export interface Engine {
  readonly state: Observable<WizardState>;
  /** Reads the saved progress and runs the flow. Only the first call counts. */
  start(host: Host): void;
  draftOf(step: StepOperation): unknown;
  saveDraft(step: StepOperation, value: unknown): void;
  next(step: StepOperation, value: unknown): void;
  back(): void;
  returnTo(place: Place): void;
  retry(): void;
  end(outcome: Outcome<unknown>): void;
}

const USER_REASONS: unknown[] = ['cancel', 'escape', 'backdrop'];

/** Creates an engine. Nothing happens until it is started. */
export function createEngine(flow: FlowFunction, persist?: PersistOptions): Engine {
  const slot = persist && createSlot(persist);
  const state = createObservable<WizardState>({
    steps: [],
    fixed: 0,
    isBusy: true,
    isWriting: false,
    hasMoved: false,
  });
  let host: Host | undefined;
  let progress: Progress;
  let run: Run | undefined;
  let isOver = false;

  function update(changes: Partial<WizardState>): void {
    state.set({ ...state.get(), ...changes });
    if ('isWriting' in changes) host?.onWriting?.(state.get().isWriting);
  }

  function save(): void {
    slot?.write(progress);
  }

  function replay(isResumed?: boolean): void {
    const abandoned = run;
    const own = (run = createRun(progress, begin, (error) => end(rejection(error))));
    if (abandoned) stop(abandoned, dismissal('replaced'));

    new Promise((resolve) => resolve(own.isOver || flow(own.flow))).then(
      (value) => own.isOver || end({ status: 'resolved', value }),
      (error) => {
        if (own.isOver) return;
        const outcome = rejection(error);
        // Stored answers of an older shape would otherwise break the wizard on every visit.
        const isStale = isResumed && !own.isLive && !progress.commits.size;
        if (!isStale || outcome.status !== 'rejected') return end(outcome);
        progress.path = [];
        replay();
      },
    );
  }

  function begin(operation: StepOperation | TaskOperation): void {
    const isStep = operation.kind === 'step';
    update({
      step: isStep ? operation : state.get().step,
      steps: operation.run.steps,
      fixed: progress.fixed,
      error: undefined,
      failure: undefined,
      isBusy: !isStep,
      isWriting: operation.kind === 'commit',
    });
    if (!isStep) attempt(operation);
  }

  async function attempt(operation: TaskOperation): Promise<void> {
    const { run: own, id, position } = operation;
    const isWriting = operation.kind === 'commit';
    try {
      const context = { signal: own.flow.signal } as CommitContext;
      if (isWriting) {
        context.idempotencyKey = operation.idempotencyKey ??= idempotencyKey(progress, position);
        // The key must survive a reload that comes before the reply.
        save();
      }
      const value = await operation.task(context);
      if (process.env.NODE_ENV !== 'production' && slot && isWriting && !survivesJson(value)) {
        advise(`the result of commit '${id}' will differ after a reload. Return plain JSON.`);
      }
      if (!own.isOver) return finish(operation, value);
      if (!isWriting) return;
      // The wizard has gone, but the write did happen, and a resumed wizard has to know.
      record(progress, position, operation.key, value);
      slot?.amend(progress);
    } catch (error) {
      if (!own.isOver) update({ failure: { error }, isBusy: false, isWriting: false });
    }
  }

  function finish(operation: StepOperation | TaskOperation, value: unknown): void {
    record(progress, operation.position, operation.key, value);
    save();
    operation.proceed(value);
  }

  function saveDraft(step: StepOperation, value: unknown): void {
    if (step.run.isOver || state.get().step !== step) return;
    progress.drafts.set(step.key, value);
    save();
  }

  function next(step: StepOperation, value: unknown): void {
    if (step.run.isOver || step.run.waitingFor !== step || state.get().isBusy) return;
    saveDraft(step, value);
    update({ isBusy: true, error: undefined, hasMoved: true });
    toAnswer(value, step.options, { signal: step.run.flow.signal }).then(
      (answer) => step.run.isOver || finish(step, answer),
      (error) => step.run.isOver || update({ isBusy: false, error: error || new Error() }),
    );
  }

  function returnTo(place: Place | undefined): void {
    // The places of an abandoned run are not in the present one, so a second Back does nothing.
    if (!place || isOver || !run?.steps.includes(place)) return;
    if (state.get().isWriting || place.position < progress.fixed) return;
    rewind(progress, place.position, place.key);
    save();
    update({ isBusy: true, hasMoved: true });
    replay();
  }

  function retry(): void {
    const operation = run?.waitingFor;
    if (!operation || isOver || !state.get().failure || state.get().isBusy) return;
    update({ hasMoved: true });
    begin(operation);
  }

  function end(outcome: Outcome<unknown>): void {
    if (isOver) return;
    isOver = true;
    const isByUser = outcome.status === 'dismissed' && USER_REASONS.includes(outcome.reason);
    if (isByUser || outcome.status === 'resolved') slot?.erase();
    if (run) stop(run, outcome);
    host?.onEnd(outcome);
  }

  return {
    state,
    start(newHost) {
      if (host || isOver) return;
      host = newHost;
      const saved = slot?.read();
      progress = saved ?? createProgress();
      replay(!!saved);
    },
    draftOf: (step) => progress.drafts.get(step.key),
    saveDraft,
    next,
    back: () => returnTo(previousStep(state.get())),
    returnTo,
    retry,
    end,
  };
}

function stop(run: Run, outcome: Outcome<unknown>): void {
  run.isOver = true;
  if (outcome.status !== 'resolved') run.controller.abort(errorOf(outcome));
}
