// Connects a wizard's state machine with its storage writer.
import { randomWords } from '../../core/platform.js';
import { reportActionError } from '../../dialogs/action-errors.js';
import { toHex } from '../machine/hash.js';
import { createJournal } from '../machine/journal.js';
import type { PersistOptions } from '../options.js';
import type { Restored } from '../saved/decode.js';
import { createStorageWriter, type StorageWriter } from '../saved/storage-writer.js';
import { whenDone } from '../saved/write-queue.js';
import type { Engine, EngineSetup } from './engine.js';

/** How long `pause` waits for its write before it stays and says so. */
const PAUSE_TIMEOUT_MS = 2000;

/** What saving needs from the engine. */
interface PersistenceOwner
  extends Pick<Engine, 'getState' | 'dispatch'>, Pick<EngineSetup, 'readConfigs'> {
  /** Whether a write of the app's is under way, which must not be abandoned. */
  isRequestRunning(): boolean;
}

/** The effects that touch the storage. */
export interface Persistence {
  /** It is `undefined` without `persist`, and once the user has chosen to go on without saving. */
  readonly writer: StorageWriter | undefined;
  read(): void;
  startWithoutSaving(): void;
  saveForPause(): void;
  close(): void;
}

/** Creates the storage effects of one wizard. */
export function createPersistence(
  persist: PersistOptions | undefined,
  owner: PersistenceOwner,
): Persistence {
  const { getState, dispatch } = owner;
  let pauseTimer: ReturnType<typeof setTimeout> | undefined;
  let writer =
    persist &&
    createStorageWriter(persist, {
      readJournal: () => getState().journal,
      onResult: (result) => dispatch({ type: 'saveEnded', result }),
      onNewer(journal) {
        if (owner.isRequestRunning()) return false;
        dispatch({ type: 'otherTabSaved', journal });
        return getState().phase.name !== 'finished';
      },
    });

  function restore({ journal, steps, hasDroppedRequest }: Restored): void {
    const fresh = createJournal(toHex(randomWords()));
    const started = { ...fresh, steps: steps ?? fresh.steps, hasEarlierRequest: hasDroppedRequest };
    dispatch({ type: 'restored', journal: journal ?? started, isResumed: !!journal });
  }

  function saveForPause(): void {
    const end = (isSaved: boolean): void => dispatch({ type: 'pauseSaveEnded', isSaved });
    if (!writer) return end(!persist);
    const { journal } = getState();
    const saving = whenDone(writer.saveNow(), (result) => {
      clearTimeout(pauseTimer);
      // The user may have typed on while the write was under way.
      const hasChanged = getState().journal !== journal && getState().saving.pause === 'waiting';
      if (result === 'saved' && hasChanged) saveForPause();
      else end(result === 'saved');
    });
    if (saving instanceof Promise) pauseTimer = setTimeout(() => end(false), PAUSE_TIMEOUT_MS);
  }

  return {
    get writer() {
      return writer;
    },
    read() {
      if (!writer) return restore({});
      whenDone(writer.read(), (result) => {
        if (result.isOk) return restore(result.value);
        if (getState().phase.name === 'finished') return;
        reportActionError(owner.readConfigs(), result.error);
        dispatch({ type: 'readFailed', error: result.error });
      });
    },
    startWithoutSaving() {
      writer = undefined;
      restore({});
    },
    saveForPause,
    close() {
      clearTimeout(pauseTimer);
      writer?.close();
    },
  };
}
