import { createObservable, type Observable } from '../../core/observable.js';
import { dismissal, type Outcome } from '../../core/outcome.js';
import { describeError, reportActionError } from '../../dialogs/action-errors.js';
import type { PersistOptions } from '../options.js';
import { createSlot, type Slot } from '../saved/slot.js';
import type { Host, Journey } from './journey.js';
import { goTo } from './navigation.js';
import { createProgress, type Progress } from './progress.js';
import { replay, stop, type Script } from './replay.js';
import { initialState, isFinal, type WizardState } from './state.js';
import { submit } from './steps.js';

/** One wizard, from its start to its end. What the user does in between acts on its `journey`. */
export interface Engine {
  readonly state: Observable<WizardState>;
  /** There from when the saved progress has been read until the end. */
  readonly journey: Journey | undefined;
  /** Reads the saved progress and runs the flow. Only the first call counts. */
  start(host: Host): void;
  /** Heads for a step, now or on starting. */
  goTo(id: string): void;
  /** The user leaves. From the success screen, that is going on. */
  leave(reason: unknown): void;
  /** The program wants to `dismiss`, which is put off if `mustWait`, or on the success screen. */
  interrupt(dismiss: () => void, mustWait: boolean): void;
  end(outcome: Outcome<unknown>): void;
}

const USER_REASONS: unknown[] = ['cancel', 'escape', 'backdrop'];

/** Creates an engine. Nothing happens until it is started. */
export function createEngine(script: Script, persist: PersistOptions | undefined): Engine {
  const state = createObservable(initialState());
  let host: Host | undefined;
  let journey: Journey | undefined;
  let firstId: string | undefined;
  let isOver = false;

  function setOut(slot: Slot | undefined, saved: Progress | undefined): void {
    if (isOver || !host) return;
    const own: Journey = {
      state,
      host,
      slot,
      progress: saved ?? createProgress(),
      putOff: [],
      wantedId: firstId,
      describeError: (error) => describeError(script.readConfigs(), error),
      reportError: (error) => reportActionError(script.readConfigs(), error),
      replay: () => replay(own, script),
      end,
    };
    journey = own;
    replay(own, script, !!saved);
  }

  function end(outcome: Outcome<unknown>): void {
    if (isOver) return;
    isOver = true;
    const { slot, run } = journey ?? {};
    journey = undefined;
    const isByUser = outcome.status === 'dismissed' && USER_REASONS.includes(outcome.reason);
    if (isByUser || outcome.status === 'resolved') slot?.erase();
    else slot?.flush();
    if (run) stop(run, outcome);
    host?.onEnd(outcome);
  }

  return {
    state,
    get journey() {
      return journey;
    },
    start(newHost) {
      if (host || isOver) return;
      host = newHost;
      const slot = persist && createSlot(persist);
      if (slot) slot.read((saved) => setOut(slot, saved));
      else setOut(undefined, undefined);
    },
    goTo(id) {
      if (journey) goTo(journey, id);
      else firstId = id;
    },
    leave(reason) {
      if (journey && isFinal(state.get())) submit(journey, undefined);
      else end(dismissal(reason));
    },
    interrupt(dismiss, mustWait) {
      const isAtFinal = isFinal(state.get());
      if (!journey || !(mustWait || isAtFinal)) return dismiss();
      journey.putOff.push(dismiss);
      if (isAtFinal) submit(journey, undefined);
    },
    end,
  };
}
