import { ignore } from '../../core/ignore.js';
import type { Journal } from '../machine/journal.js';
import type { WizardStorage } from '../options.js';
import { decode, type Restored } from './decode.js';
import { DETAILS, encode } from './format.js';
import { attempt, inTurn, laneOf, type Work } from './turns.js';

/** A wizard's record in a storage. Accesses take turns, and none throws or rejects. */
export interface StoredRecord {
  /** The length of the text last read or written. */
  readonly length: number;
  /** Whether the storage has ever answered with a promise. */
  readonly isAsync: boolean;
  /** Whether the last write has reached the storage. */
  readonly isSaved: boolean;
  read(onRead: (restored: Restored) => void): void;
  /** Writes, unless the wizard has ended, here or in another tab. */
  write(): Work;
  /** Writes, unless anything else has since the last write. */
  amend(): void;
  /** Removes the record, for good. */
  erase(): void;
}

/** Opens a record, without touching the storage yet. */
export function openRecord(
  storage: WizardStorage,
  key: string,
  version: number,
  readJournal: () => Journal,
): StoredRecord {
  const lane = laneOf(storage, key);
  let lastText = '';
  // The seed that the storage was last seen to hold for this wizard.
  let seenSeed: string | undefined;
  let isClosed = false;
  let isAsync = false;
  let isSaved = false;
  let isWriteWaiting = false;
  let lastWrite: Work;

  function takeTurn(work: () => Work): Work {
    const pending = inTurn(lane, work);
    isAsync ||= !!pending;
    return pending;
  }

  function fetchText(onText: (text: string) => Work, onFail: () => Work = ignore): Work {
    return attempt(
      () => storage.getItem(key),
      (text) => onText(typeof text === 'string' ? text : ''),
      onFail,
    );
  }

  /** Closes the record if another tab has finished this wizard, or has put another in its place. */
  function checkOwner({ seed }: Journal, text: string): void {
    if (text.includes(seed)) seenSeed = seed;
    else if (seenSeed && !text.includes(seenSeed)) isClosed = true;
  }

  function store(journal: Journal, level = 0): Work {
    const detail = DETAILS[level];
    if (!detail || isClosed) return;
    let text = '';
    return attempt(
      () => storage.setItem(key, (text = encode(journal, version, detail))),
      () => {
        lastText = text;
        isSaved = true;
        // Only a record that was seen to be there can be seen to have gone.
        if (seenSeed !== journal.seed) return fetchText((now) => checkOwner(journal, now));
      },
      (error, isLate) => {
        // A request may fail for a passing reason, and storing less would then lose answers.
        if (!isLate || /quota|full/i.test(String(error))) return store(journal, level + 1);
      },
    );
  }

  return {
    get length() {
      return lastText.length;
    },
    get isSaved() {
      return isSaved && !isClosed;
    },
    get isAsync() {
      return isAsync;
    },
    read(onRead) {
      const reading = takeTurn(() =>
        fetchText((text) => {
          lastText = text;
        }),
      );
      function report(): void {
        const saved = decode(lastText, version);
        seenSeed = saved.journal?.seed;
        onRead(saved);
      }
      if (reading) reading.then(report);
      else report();
    },
    write() {
      // A write that has yet to begin will take the journal as it is by then.
      if (isWriteWaiting || isClosed) return lastWrite;
      isWriteWaiting = true;
      function begin(text?: string): Work {
        isWriteWaiting = isSaved = false;
        if (text !== undefined) checkOwner(readJournal(), text);
        return store(readJournal());
      }
      lastWrite = takeTurn(() => fetchText(begin, () => begin()));
      return lastWrite;
    },
    amend() {
      takeTurn(() => fetchText((text) => (text === lastText ? store(readJournal()) : undefined)));
    },
    erase() {
      if (isClosed) return;
      isClosed = true;
      takeTurn(() => attempt(() => storage.removeItem(key), ignore, ignore));
    },
  };
}
