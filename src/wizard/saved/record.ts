// One wizard's record in a storage. It never writes over what another tab has saved.
import { toHex } from '../../core/hash.js';
import { listenToPage, randomWords } from '../../core/platform.js';
import type { Journal } from '../machine/journal.js';
import type { PersistOptions } from '../options.js';
import { decode, parseRecord, toJournal, type Restored } from './decode.js';
import { DETAILS, encode } from './format.js';
import { LONGEST_RECORD } from './json.js';
import { whenDone, type Access, type MaybeAsync, type StorageSlot } from './storage-slot.js';

const FIRST_READ_TIMEOUT_MS = 15_000;

/**
 * How a write has ended. `'behind'` means that another tab has saved newer progress, and `'stopped'`
 * that the record has gone or belongs to another wizard by now.
 */
export type WriteResult = 'saved' | 'failed' | 'behind' | 'stopped';

/** The record has been read, and may be written. */
interface Open {
  readonly name: 'open';
  /** The last text of another writer that this wizard has taken into account. */
  acceptedText: string;
  /** The writer of that text, as long as this wizard has not written over it. */
  acceptedWriter: string | undefined;
  /** The seed that the storage was seen to hold for this wizard. */
  storedSeed: string | undefined;
  /** The journal that the storage is known to hold. */
  savedJournal: Journal | undefined;
  /** Set from when the user comes back to this tab until the record has been checked. */
  mayBeBehind: boolean;
  /** The last write to an asynchronous storage, until it ends. */
  write: { result: MaybeAsync<WriteResult>; hasTakenJournal: boolean } | undefined;
}

type Status =
  /** Nothing is written or erased before a read has worked. */
  | { readonly name: 'unread' }
  | Open
  /** The record has gone, or belongs to another wizard. */
  | { readonly name: 'stopped' }
  /** The wizard is over. `erase` runs again if an earlier write arrives late. */
  | { readonly name: 'erased'; erase(): void };

/** What the record needs from its wizard. */
export interface RecordOwner {
  readJournal(): Journal;
  /** Another tab has saved newer progress. Returns whether the wizard has taken that over. */
  onNewer(journal: Journal): boolean;
}

/** A record. Its accesses wait for each other, and none throws or rejects. */
export interface StoredRecord {
  isRead(): boolean;
  /** Whether the stored progress was last written by another mounted wizard. */
  isOthersWork(): boolean;
  read(): MaybeAsync<Access<Restored>>;
  /** Checks that no other tab is ahead, and then writes the journal if it has changed. */
  write(): MaybeAsync<WriteResult>;
  /** Only checks that no other tab is ahead. */
  check(): MaybeAsync<WriteResult>;
  /** Makes the write that is under way now, for a page that will be gone before a read could answer. */
  hurry(): void;
  /** Removes the record, or replaces it with `rest`, unless another tab is ahead. Nothing is written afterwards. */
  erase(rest: Journal | undefined): void;
}

/** Creates a record, without touching the storage yet. */
export function createRecord(
  slot: StorageSlot,
  persist: PersistOptions,
  owner: RecordOwner,
): StoredRecord {
  const { version } = persist;
  const writerId = toHex(randomWords());
  let status: Status = { name: 'unread' };

  function openWith(text: string): Access<Restored> {
    try {
      const value = decode(text, persist);
      status = {
        name: 'open',
        acceptedText: text,
        acceptedWriter: value.writer,
        storedSeed: value.journal?.seed,
        savedJournal: undefined,
        mayBeBehind: false,
        write: undefined,
      };
      return { isOk: true, value };
    } catch (error) {
      // `migrate` has thrown. The old record must survive that.
      return { isOk: false, error, hasThrown: true };
    }
  }

  function isOurs(open: Open, text: string): boolean {
    return !!text && (text.includes(writerId) || text === open.acceptedText);
  }

  /** Writing the same progress under another writer's id would tell other tabs that they are behind. */
  function isStored(
    { savedJournal, acceptedText, acceptedWriter }: Open,
    journal: Journal,
  ): boolean {
    if (journal === savedJournal) return true;
    return (
      !!acceptedWriter && encode(journal, version, acceptedWriter, 'everything') === acceptedText
    );
  }

  /** Returns why the journal may not be written over what was read, if there is a reason. */
  function findConflict(open: Open, reading: Access<string>): WriteResult | undefined {
    if (!reading.isOk) return 'failed';
    if (status !== open) return 'stopped';
    open.mayBeBehind = false;
    if (isOurs(open, reading.value)) return undefined;
    const { acceptedText, acceptedWriter, storedSeed } = open;
    const stored = parseRecord(reading.value);
    if (!stored && !storedSeed) return undefined;
    if (stored?.version !== version || (storedSeed && stored.seed !== storedSeed)) {
      status = { name: 'stopped' };
      return 'stopped';
    }
    // Set first, because the wizard may write as soon as it has taken over.
    Object.assign(open, {
      acceptedText: reading.value,
      acceptedWriter: stored.writer,
      storedSeed: stored.seed,
    });
    if (!owner.onNewer(toJournal(stored)))
      Object.assign(open, { acceptedText, acceptedWriter, storedSeed });
    return 'behind';
  }

  function setItem(journal: Journal, level = 0): MaybeAsync<Access<unknown>> {
    return slot.set(() => {
      const text = encode(journal, version, writerId, DETAILS[level] ?? 'commits');
      if (text.length > LONGEST_RECORD) throw new RangeError('The record is too large.');
      return text;
    }, undoLateWrite);
  }

  function store(open: Open, journal: Journal, level = 0): MaybeAsync<WriteResult> {
    open.savedJournal = open.acceptedWriter = undefined;
    return whenDone(setItem(journal, level), (result): MaybeAsync<WriteResult> => {
      if (!result.isOk) {
        // A request may fail for a passing reason, and storing less would then lose answers.
        const isFull = result.hasThrown || /quota|full/i.test(String(result.error));
        return isFull && level + 1 < DETAILS.length ? store(open, journal, level + 1) : 'failed';
      }
      if (level > 0) return 'failed';
      open.savedJournal = journal;
      if (open.storedSeed === journal.seed) return 'saved';
      // Only a record that was seen to be there can be seen to have gone.
      return whenDone(slot.get(), (check) => {
        if (check.isOk && check.value.includes(writerId)) open.storedSeed = journal.seed;
        return 'saved';
      });
    });
  }

  /** A write that had timed out has arrived, perhaps after a newer one or after the removal. */
  function undoLateWrite(): void {
    if (status.name === 'erased') status.erase();
    if (status.name !== 'open') return;
    status.savedJournal = undefined;
    write();
  }

  function write(): MaybeAsync<WriteResult> {
    if (status.name !== 'open') return status.name === 'unread' ? 'failed' : 'stopped';
    const open = status;
    // A write that has yet to take the journal will take it as it is by then.
    if (open.write && !open.write.hasTakenJournal) return open.write.result;
    const own: Open['write'] = { result: 'failed', hasTakenJournal: false };
    own.result = slot.enqueue(() =>
      whenDone(slot.get(), (reading): MaybeAsync<WriteResult> => {
        own.hasTakenJournal = true;
        const conflict = findConflict(open, reading);
        const journal = owner.readJournal();
        return conflict ?? (isStored(open, journal) ? 'saved' : store(open, journal));
      }),
    );
    open.write = own;
    return whenDone(own.result, (result) => {
      if (open.write === own) open.write = undefined;
      return result;
    });
  }

  function check(): MaybeAsync<WriteResult> {
    if (status.name !== 'open') return 'stopped';
    const open = status;
    open.mayBeBehind = true;
    return slot.enqueue(() =>
      whenDone(slot.get(), (reading) => findConflict(open, reading) ?? 'saved'),
    );
  }

  function erase(open: Open, rest: Journal | undefined): void {
    const eraseNow = (): MaybeAsync<unknown> =>
      rest ? slot.set(() => encode(rest, version, writerId, 'commits')) : slot.remove();
    // `onComplete` may leave the page before an asynchronous storage has answered the read.
    const stopListening = listenToPage(
      ['beforeunload', 'pagehide'],
      () => open.mayBeBehind || eraseNow(),
    );
    const erasing = slot.enqueue(() =>
      whenDone(slot.get(), (reading): MaybeAsync<unknown> => {
        const isOthers = reading.isOk && !isOurs(open, reading.value) && parseRecord(reading.value);
        return isOthers || eraseNow();
      }),
    );
    whenDone(erasing, stopListening);
  }

  return {
    isRead: () => status.name !== 'unread',
    isOthersWork: () => status.name === 'open' && !!status.acceptedWriter,
    read: () =>
      slot.enqueue(() =>
        whenDone(slot.get(FIRST_READ_TIMEOUT_MS), (reading) => {
          if (reading.isOk) return openWith(reading.value);
          // A synchronous storage that throws is switched off, and trying again would not help.
          return reading.hasThrown ? openWith('') : reading;
        }),
      ),
    write,
    check,
    hurry() {
      if (status.name !== 'open' || !status.write || status.mayBeBehind) return;
      if (!isStored(status, owner.readJournal())) setItem(owner.readJournal());
    },
    erase(rest) {
      if (status.name !== 'open') return;
      const open = status;
      status = { name: 'erased', erase: () => erase(open, rest) };
      status.erase();
    },
  };
}
