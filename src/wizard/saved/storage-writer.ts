// Decides when a wizard's journal is written.
import { defaultStorage, isPage, watchAttention, watchPageHide } from '../../core/platform.js';
import type { SaveUrgency } from '../machine/events.js';
import type { PersistOptions, WizardStorage } from '../options.js';
import { checkStorage } from './check-persist.js';
import { decode, type Restored } from './decode.js';
import { openRecord, type RecordOwner, type WriteResult } from './record.js';
import { queueOf, whenDone, type Access, type MaybeAsync } from './write-queue.js';

/** Up to this many characters, a synchronous write is faster than a keystroke is noticed. */
const SMALL_RECORD = 4000;
/** How long a delayed write waits for a pause in typing, and how long it waits at most. */
const PAUSE_MS = 500;
const LONGEST_DELAY_MS = 10_000;
const RETRY_MS = 5000;

/** What the writer needs from its wizard. */
export interface WriterOwner extends RecordOwner {
  onResult(result: WriteResult): void;
}

/** Reads and writes one wizard's saved progress. */
export interface StorageWriter {
  /** Reads the record. Until that has worked, nothing is written or erased. */
  read(): MaybeAsync<Access<Restored>>;
  /** Writes now or after a pause in typing, and at the latest when the page is left. */
  save(urgency: SaveUrgency): void;
  saveNow(): MaybeAsync<WriteResult>;
  erase(): void;
  /** Makes the write that is still pending, and stops every timer and listener. */
  close(): void;
}

/** A storage that the browser forbids fails on every access. */
const FORBIDDEN: WizardStorage = {
  getItem: refuseAccess,
  setItem: refuseAccess,
  removeItem: refuseAccess,
};

function refuseAccess(): never {
  throw new Error('The storage is forbidden.');
}

/** Creates a writer. It does not touch the storage until it is told to read. */
export function createStorageWriter(persist: PersistOptions, owner: WriterOwner): StorageWriter {
  checkStorage(persist);
  const found = persist.storage ?? (defaultStorage() as WizardStorage | string);
  const storage = typeof found === 'string' ? FORBIDDEN : found;
  const record = openRecord(storage, persist, owner);
  const queue = queueOf(storage, persist.key);
  let status: 'unread' | 'open' | 'closed' = 'unread';
  let stopListening: (() => void)[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Since when a change has been waiting for the timer.
  let delayedSince: number | undefined;
  let hasWritten = false;
  // Set from when the user comes back to this tab until it has been checked against the record.
  let mayBeBehind = false;

  function cancelTimer(): void {
    clearTimeout(timer);
    timer = delayedSince = undefined;
    if (queue.flush === flush) queue.flush = undefined;
  }

  function flush(): void {
    if (delayedSince !== undefined) saveNow();
  }

  function saveNow(): MaybeAsync<WriteResult> {
    if (status === 'unread') return 'failed';
    cancelTimer();
    hasWritten = true;
    return whenDone(record.write(), (result) => {
      mayBeBehind &&= result === 'failed';
      if (status !== 'open') return result;
      if (result === 'failed' && record.isAsync && !timer) delay(RETRY_MS);
      owner.onResult(result);
      return result;
    });
  }

  function delay(ms: number): void {
    clearTimeout(timer);
    delayedSince ??= Date.now();
    queue.flush = flush;
    timer = setTimeout(flush, Math.min(ms, delayedSince + LONGEST_DELAY_MS - Date.now()));
  }

  function save(urgency: SaveUrgency): void {
    // A synchronous write is delayed only in a page, which says when it is about to be closed.
    const isCostly = record.isAsync
      ? urgency === 'typing'
      : urgency !== 'now' && record.length > SMALL_RECORD && isPage();
    if (!isCostly) return void saveNow();
    // The first key after a pause is written at once, which also finds out if another tab is ahead.
    if (record.isAsync && !timer) saveNow();
    delay(PAUSE_MS);
  }

  function onHide(): void {
    const isUnsaved = delayedSince !== undefined || (hasWritten && !!queue.last);
    if (record.isAsync && isUnsaved && !mayBeBehind) record.writeUnchecked();
    flush();
  }

  function onAttention(hasAttention: boolean): void {
    if (!hasAttention) return flush();
    mayBeBehind = true;
    whenDone(record.check(), (result) => {
      mayBeBehind = result === 'failed';
      if (result === 'stopped') owner.onResult(result);
    });
  }

  function open(text: string): Access<Restored> {
    try {
      const value = decode(text, persist);
      if (status === 'unread') {
        status = 'open';
        stopListening = [watchPageHide(onHide), watchAttention(onAttention)];
      }
      return { isOk: true, value };
    } catch (error) {
      // `migrate` has thrown. The old record must survive that.
      return { isOk: false, error, isAsync: false };
    }
  }

  return {
    read() {
      queue.flush?.();
      return whenDone(record.read(), (result) => {
        if (result.isOk) return open(result.value);
        // A synchronous storage that throws is switched off, and trying again would not help.
        return result.isAsync ? result : open('');
      });
    },
    save,
    saveNow,
    erase() {
      cancelTimer();
      if (status === 'open') record.erase();
    },
    close() {
      const wasOpen = status === 'open';
      stopListening.splice(0).forEach((stop) => stop());
      status = 'closed';
      if (wasOpen) flush();
    },
  };
}
