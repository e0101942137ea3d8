// A storage may answer at once or with a promise. These serve both, and delay neither.
import type { WizardStorage } from '../options.js';

/** Nothing if the work is done, or else a promise of its end, which never rejects. */
export type Work = Promise<void> | void;

/** Calls `access`, and then one of the callbacks. `isLate` says that a promise rejected. */
export function attempt<T>(
  access: () => T | PromiseLike<T>,
  onDone: (value: T) => Work,
  onFail: (error: unknown, isLate: boolean) => Work,
): Work {
  let result: T | PromiseLike<T>;
  try {
    result = access();
  } catch (error) {
    return onFail(error, false);
  }
  if (typeof (result as PromiseLike<T> | null)?.then !== 'function') return onDone(result as T);
  return Promise.resolve(result).then(onDone, (error) => onFail(error, true));
}

/** The traffic to one key of one storage. */
export interface Lane {
  /** The last access that is still under way. */
  running?: Work;
  /** Makes a write now that a wizard has put off. */
  flush?: (() => void) | undefined;
}

// It outlives a wizard, so that the next one does not read while the last is still writing.
const lanes = /* @__PURE__ */ new WeakMap<WizardStorage, Map<string, Lane>>();

/** The lane that all wizards with this storage and key share. */
export function laneOf(storage: WizardStorage, key: string): Lane {
  const byKey = lanes.get(storage) ?? new Map<string, Lane>();
  const lane = byKey.get(key) ?? {};
  lanes.set(storage, byKey.set(key, lane));
  return lane;
}

/** Does `work` once the lane is free. */
export function inTurn(lane: Lane, work: () => Work): Work {
  const own = lane.running ? lane.running.then(work) : work();
  if (!own) return;
  lane.running = own;
  return own.then(() => {
    if (lane.running === own) lane.running = undefined;
  });
}
