// Decides when a wizard's record is read and written, and tells the state machine how that ended.
import { toHex } from '../../core/hash.js';
import { isPage, randomWords, watchAttention, watchPageHide } from '../../core/platform.js';
import { reportActionError } from '../../dialogs/action-errors.js';
import type { SaveUrgency } from '../machine/events.js';
import { createJournal, journalAfterCancel } from '../machine/journal.js';
import type { PersistOptions } from '../options.js';
import type { Restored } from '../saved/decode.js';
import { createRecord, type WriteResult } from '../saved/record.js';
import { createSlot, whenDone, type MaybeAsync } from '../saved/storage-slot.js';
import type { Engine, EngineSetup } from './engine.js';

/** Up to this many characters, a synchronous write is faster than a keystroke is noticed. */
const SMALL_RECORD = 4000;
/** How long a delayed write waits for a pause in typing, and how long it waits at most. */
const TYPING_PAUSE_MS = 500;
const LONGEST_DELAY_MS = 10_000;
const RETRY_MS = 5000;
/** How long `step.pause` waits for its write before it stays and says so. */
const PAUSE_TIMEOUT_MS = 2000;

type Timer = ReturnType<typeof setTimeout>;

/** What saving needs from the engine. */
interface PersistenceOwner
  extends Pick<Engine, 'getState' | 'dispatch'>, Pick<EngineSetup, 'readConfigs'> {
  /** Whether a write of the app's is under way, which must not be abandoned. */
  isRequestRunning(): boolean;
}

/** The effects that touch the storage. */
export interface Persistence {
  read(): void;
  /** Writes now or after a pause in typing, and at the latest when the page is left. */
  save(urgency: SaveUrgency): void;
  saveNow(): MaybeAsync<WriteResult>;
  saveForPause(): void;
  erase(isCancelled: boolean): void;
  /** Makes the write that is still delayed, and stops every timer and listener. */
  close(): void;
}

/** Starts the wizard with what was found in the storage. With nothing, it starts afresh. */
export function restore(
  dispatch: Engine['dispatch'],
  { journal, steps, hasDroppedRequest }: Restored = {},
): void {
  const fresh = createJournal(toHex(randomWords()));
  const started = { ...fresh, steps: steps ?? fresh.steps, hasEarlierRequest: hasDroppedRequest };
  // A record without a path only holds a notice or drafts.
  const isResumed = !!journal?.path.length;
  dispatch({ type: 'restored', journal: journal ?? started, isResumed });
}

/** Creates the storage effects of one wizard. */
export function createPersistence(persist: PersistOptions, owner: PersistenceOwner): Persistence {
  const { getState, dispatch } = owner;
  const isOver = (): boolean => getState().phase.name === 'finished';
  const slot = createSlot(persist);
  const record = createRecord(slot, persist, {
    readJournal: () => getState().journal,
    onNewer(journal) {
      if (owner.isRequestRunning()) return false;
      dispatch({ type: 'otherTabSaved', journal });
      return !isOver();
    },
  });
  const cleanups: (() => void)[] = [];
  let delayed: { timer: Timer; since: number } | undefined;

  function delay(ms: number): void {
    const since = delayed?.since ?? Date.now();
    clearTimeout(delayed?.timer);
    delayed = {
      since,
      timer: setTimeout(flush, Math.min(ms, since + LONGEST_DELAY_MS - Date.now())),
    };
    slot.queue.flush = flush;
  }

  function cancelDelay(): void {
    clearTimeout(delayed?.timer);
    delayed = undefined;
    if (slot.queue.flush === flush) slot.queue.flush = undefined;
  }

  function flush(): void {
    if (delayed) saveNow();
  }

  function saveNow(): MaybeAsync<WriteResult> {
    if (!record.isRead()) return 'failed';
    cancelDelay();
    return whenDone(record.write(), (result) => {
      if (result === 'failed' && slot.isAsync && !delayed && !isOver()) delay(RETRY_MS);
      dispatch({ type: 'saveEnded', result });
      return result;
    });
  }

  function save(urgency: SaveUrgency): void {
    // A tab that has only been opened must not disturb the one in which the user works.
    const isOnlyOpened = record.isOthersWork() && !getState().screen.hasMoved;
    if (!record.isRead() || (urgency === 'soon' && isOnlyOpened)) return;
    // A synchronous write is delayed only in a page, which says when it is about to be closed.
    const isCostly = slot.isAsync
      ? urgency === 'typing'
      : urgency !== 'now' && slot.length > SMALL_RECORD && isPage();
    if (!isCostly) return void saveNow();
    // The first key after a pause is written at once, which also finds out if another tab is ahead.
    if (slot.isAsync && !delayed) saveNow();
    delay(TYPING_PAUSE_MS);
  }

  function saveForPause(): void {
    const end = (isSaved: boolean): void => dispatch({ type: 'pauseSaveEnded', isSaved });
    const { journal } = getState();
    const timer = setTimeout(() => end(false), PAUSE_TIMEOUT_MS);
    cleanups.push(() => clearTimeout(timer));
    whenDone(saveNow(), (result) => {
      clearTimeout(timer);
      // The user may have typed on while the write was under way.
      const hasChanged = getState().journal !== journal && getState().saving.pause === 'waiting';
      if (result === 'saved' && hasChanged) saveForPause();
      else end(result === 'saved');
    });
  }

  function onHide(): void {
    flush();
    record.hurry();
  }

  function onAttention(hasAttention: boolean): void {
    if (!hasAttention) return flush();
    whenDone(record.check(), (result) => {
      if (result === 'stopped') dispatch({ type: 'saveEnded', result });
    });
  }

  return {
    read() {
      slot.queue.flush?.();
      whenDone(record.read(), (result) => {
        if (isOver()) return;
        if (result.isOk) {
          cleanups.push(watchPageHide(onHide), watchAttention(onAttention));
          return restore(dispatch, result.value);
        }
        reportActionError(owner.readConfigs(), result.error);
        dispatch({ type: 'readFailed', problem: { error: result.error } });
      });
    },
    save,
    saveNow,
    saveForPause,
    erase(isCancelled) {
      cancelDelay();
      record.erase(isCancelled ? journalAfterCancel(getState().journal, Date.now()) : undefined);
    },
    close() {
      cleanups.splice(0).forEach((cleanup) => cleanup());
      flush();
    },
  };
}
