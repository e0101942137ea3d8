import { defaultStorage, isPage, watchPageHide } from '../../core/platform.js';
import { usageError } from '../../core/usage.js';
import type { SaveUrgency } from '../machine/events.js';
import type { Journal } from '../machine/journal.js';
import type { PersistOptions, WizardStorage } from '../options.js';
import { openRecord, type StoredRecord } from './record.js';
import { laneOf } from './turns.js';

/** Up to this many characters, a record is written faster than a keystroke is noticed. */
const SMALL_RECORD = 4000;
/** How long a large record waits for the user to pause. */
const PAUSE_MS = 500;

/** Decides when a wizard's journal is written to the storage. */
export interface StorageWriter extends Pick<StoredRecord, 'read' | 'amend' | 'erase'> {
  /** Writes now, or for a large record at the next pause, and at the latest when the page goes. */
  save(urgency: SaveUrgency): void;
  /** Writes now, and says whether that has worked. */
  saveNow(): boolean | Promise<boolean>;
  /** Makes the write that is still pending. */
  close(): void;
}

/** Throws if `persist` is given but incomplete. */
export function checkPersist(persist: PersistOptions | undefined): void {
  if (!persist) return;
  if (!persist.key || typeof persist.key !== 'string' || !Number.isFinite(persist.version)) {
    throw usageError("persist needs a key and a version. Pass { key: 'checkout', version: 1 }.");
  }
}

/** Throws if `persist` has nowhere to go. A server has no storage either, so ask on the client. */
export function checkStorage(persist: PersistOptions | undefined): void {
  if (persist && !persist.storage && defaultStorage() === 'absent') {
    throw usageError(
      'there is no sessionStorage here. Pass persist.storage, such as AsyncStorage.',
    );
  }
}

/** Creates a writer, unless the storage is forbidden. */
export function createStorageWriter(
  persist: PersistOptions,
  readJournal: () => Journal,
): StorageWriter | undefined {
  checkStorage(persist);
  const storage = persist.storage ?? (defaultStorage() as WizardStorage | string);
  if (typeof storage === 'string') return undefined;
  const record = openRecord(storage, persist.key, persist.version, readJournal);
  const lane = laneOf(storage, persist.key);
  let stopWatching: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function cancelPending(): void {
    clearTimeout(timer);
    stopWatching?.();
    stopWatching = undefined;
    if (lane.flush === flush) lane.flush = undefined;
  }

  function flush(): void {
    if (stopWatching) saveNow();
  }

  function saveNow(): boolean | Promise<boolean> {
    cancelPending();
    return (
      (record.write() as Promise<void> | undefined)?.then(() => record.isSaved) ?? record.isSaved
    );
  }

  return {
    read(onRead) {
      lane.flush?.();
      record.read(onRead);
    },
    saveNow,
    save(urgency) {
      // Only a write that is done at once can be left until the page is closing.
      if (urgency === 'now' || record.length <= SMALL_RECORD || record.isAsync || !isPage())
        return void saveNow();
      stopWatching ??= watchPageHide(flush);
      lane.flush = flush;
      clearTimeout(timer);
      timer = setTimeout(flush, PAUSE_MS);
    },
    close: flush,
    amend: record.amend,
    erase() {
      cancelPending();
      record.erase();
    },
  };
}
