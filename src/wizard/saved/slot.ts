import { defaultStorage, isPage, watchPageHide } from '../../core/platform.js';
import { usageError } from '../../core/usage.js';
import type { Progress } from '../engine/progress.js';
import type { PersistOptions, WizardStorage } from '../options.js';
import { openRecord, type StoredRecord } from './record.js';
import { laneOf } from './turns.js';

/** Up to this many characters, a record is written faster than a keystroke is noticed. */
const SMALL_RECORD = 4000;
/** How long a large record waits for the user to pause. */
const PAUSE_MS = 500;

/** A wizard's place in the storage. It decides when the record is written. */
export interface Slot extends Pick<StoredRecord, 'read' | 'write' | 'amend' | 'erase'> {
  /** Writes now, or for a large record at the next pause, and at the latest when the page goes. */
  writeSoon(progress: Progress): void;
  /** Makes the write that `writeSoon` has put off. */
  flush(): void;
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

/** Creates a slot, unless the storage is forbidden. */
export function createSlot(persist: PersistOptions): Slot | undefined {
  checkStorage(persist);
  const storage = persist.storage ?? (defaultStorage() as WizardStorage | string);
  if (typeof storage === 'string') return undefined;
  const record = openRecord(storage, persist.key, persist.version);
  const lane = laneOf(storage, persist.key);
  let putOff: { progress: Progress; stopWatching(): void } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function callOff(): void {
    clearTimeout(timer);
    putOff?.stopWatching();
    putOff = undefined;
    if (lane.flush === flush) lane.flush = undefined;
  }

  function flush(): void {
    if (putOff) slot.write(putOff.progress);
  }

  const slot: Slot = {
    read(onRead) {
      lane.flush?.();
      record.read(onRead);
    },
    write(progress) {
      callOff();
      return record.write(progress);
    },
    writeSoon(progress) {
      // Only a write that is done at once can be left until the page is closing.
      if (record.length <= SMALL_RECORD || record.isAsync || !isPage()) {
        slot.write(progress);
        return;
      }
      putOff ??= { progress, stopWatching: watchPageHide(flush) };
      lane.flush = flush;
      clearTimeout(timer);
      timer = setTimeout(flush, PAUSE_MS);
    },
    flush,
    amend: record.amend,
    erase() {
      callOff();
      record.erase();
    },
  };
  return slot;
}
