// One wizard's record in a storage. It never writes over what another tab has saved.
import { randomWords } from '../../core/platform.js';
import { toHex } from '../machine/hash.js';
import type { Journal } from '../machine/journal.js';
import type { PersistOptions, WizardStorage } from '../options.js';
import { parseRecord, toJournal } from './decode.js';
import { DETAILS, encode, type StoredJournal } from './format.js';
import { LONGEST_RECORD } from './json.js';
import { access, enqueue, queueOf, whenDone, type Access, type MaybeAsync } from './write-queue.js';

/** How long the storage has for the first read, and for any later access. */
const READ_TIMEOUT_MS = 15_000;
const WRITE_TIMEOUT_MS = 5000;

/**
 * How a write has ended. `'behind'` means that another tab has saved newer progress, and `'stopped'`
 * that the record has gone or belongs to another wizard by now.
 */
export type WriteResult = 'saved' | 'failed' | 'behind' | 'stopped';

/** What the record needs from its wizard. */
export interface RecordOwner {
  readJournal(): Journal;
  /** Another tab has saved newer progress. Returns whether the wizard has taken that over. */
  onNewer(journal: Journal): boolean;
}

/** A record. Its accesses wait for each other, and none throws or rejects. */
export interface StoredRecord {
  /** The length of the text that was last read or written. */
  readonly length: number;
  /** Whether the storage has ever answered with a promise. */
  readonly isAsync: boolean;
  read(): MaybeAsync<Access<string>>;
  /** Checks that no other tab is ahead, and then writes the journal if it has changed. */
  write(): MaybeAsync<WriteResult>;
  /** Only checks that no other tab is ahead. */
  check(): MaybeAsync<WriteResult>;
  /** Writes without that check, for a page that will be gone before a read could answer. */
  writeUnchecked(): void;
  /** Removes the record, unless another tab is ahead. Nothing is written afterwards. */
  erase(): void;
}

/** Opens a record, without touching the storage yet. */
export function openRecord(
  storage: WizardStorage,
  { key, version }: PersistOptions,
  owner: RecordOwner,
): StoredRecord {
  const queue = queueOf(storage, key);
  const writerId = toHex(randomWords());
  // The last text of another writer that this wizard has taken into account.
  let acceptedText = '';
  // The seed that the storage was seen to hold for this wizard.
  let storedSeed: string | undefined;
  let savedJournal: Journal | undefined;
  let status: 'open' | 'stopped' | 'erased' = 'open';
  let waitingWrite: MaybeAsync<WriteResult> | undefined;
  let length = 0;
  let isAsync = false;

  function readText(timeout = WRITE_TIMEOUT_MS): MaybeAsync<Access<string>> {
    const reading = access(() => storage.getItem(key), timeout);
    isAsync ||= reading instanceof Promise;
    return whenDone(reading, (result) =>
      result.isOk
        ? { isOk: true, value: typeof result.value === 'string' ? result.value : '' }
        : result,
    );
  }

  function isOurs(text: string): boolean {
    return text.includes(writerId) || text === acceptedText;
  }

  /** Whose the stored text is: ours to replace, another tab's newer record, or another wizard's. */
  function classify(text: string): 'ours' | 'gone' | StoredJournal {
    if (text && isOurs(text)) return 'ours';
    const stored = parseRecord(text);
    if (!stored) return storedSeed ? 'gone' : 'ours';
    return stored.version === version && (!storedSeed || stored.seed === storedSeed)
      ? stored
      : 'gone';
  }

  /** Returns why the journal may not be written over `text`, if there is a reason. */
  function findConflict(text: string): WriteResult | undefined {
    if (status !== 'open') return 'stopped';
    const found = classify(text);
    if (found === 'ours') return undefined;
    if (found === 'gone') return (status = 'stopped');
    // Set first, because the wizard may write as soon as it has taken over.
    const before = [acceptedText, storedSeed] as const;
    [acceptedText, storedSeed] = [text, found.seed];
    if (!owner.onNewer(toJournal(found))) [acceptedText, storedSeed] = before;
    return 'behind';
  }

  function setItem(journal: Journal, level: number): MaybeAsync<Access<unknown>> {
    const writing = access(
      () => {
        const text = encode(journal, version, writerId, DETAILS[level] ?? 'commits');
        if (text.length > LONGEST_RECORD) throw new RangeError('The record is too large.');
        length = text.length;
        return storage.setItem(key, text);
      },
      WRITE_TIMEOUT_MS,
      undoLateWrite,
    );
    isAsync ||= writing instanceof Promise;
    return writing;
  }

  function store(journal: Journal, level = 0): MaybeAsync<WriteResult> {
    savedJournal = undefined;
    return whenDone(setItem(journal, level), (result): MaybeAsync<WriteResult> => {
      if (!result.isOk) {
        // A request may fail for a passing reason, and storing less would then lose answers.
        const isFull = !result.isAsync || /quota|full/i.test(String(result.error));
        return isFull && level + 1 < DETAILS.length ? store(journal, level + 1) : 'failed';
      }
      if (level > 0) return 'failed';
      savedJournal = journal;
      if (storedSeed === journal.seed) return 'saved';
      // Only a record that was seen to be there can be seen to have gone.
      return whenDone(readText(), (check) => {
        if (check.isOk && check.value.includes(writerId)) storedSeed = journal.seed;
        return 'saved';
      });
    });
  }

  /** A write that had timed out has arrived, perhaps after a newer one or after the removal. */
  function undoLateWrite(): void {
    savedJournal = undefined;
    if (status === 'erased') remove();
    else write();
  }

  function write(): MaybeAsync<WriteResult> {
    if (status !== 'open') return 'stopped';
    // A write that has yet to take the journal will take it as it is by then.
    if (waitingWrite) return waitingWrite;
    let hasBegun = false;
    const writing = enqueue(queue, () =>
      whenDone(readText(), (result): MaybeAsync<WriteResult> => {
        [waitingWrite, hasBegun] = [undefined, true];
        const conflict = result.isOk ? findConflict(result.value) : 'failed';
        return (
          conflict ?? (owner.readJournal() === savedJournal ? 'saved' : store(owner.readJournal()))
        );
      }),
    );
    if (!hasBegun) waitingWrite = writing;
    return writing;
  }

  function remove(): void {
    enqueue(queue, () =>
      whenDone(readText(), (result): MaybeAsync<unknown> => {
        const isOthers = result.isOk && !isOurs(result.value) && !!parseRecord(result.value);
        return isOthers || access(() => storage.removeItem(key), WRITE_TIMEOUT_MS);
      }),
    );
  }

  return {
    get length() {
      return length;
    },
    get isAsync() {
      return isAsync;
    },
    read: () =>
      enqueue(queue, () =>
        whenDone(readText(READ_TIMEOUT_MS), (result) => {
          acceptedText = result.isOk ? result.value : '';
          length = acceptedText.length;
          const stored = parseRecord(acceptedText);
          storedSeed = stored?.version === version ? stored.seed : undefined;
          return result;
        }),
      ),
    write,
    check: () =>
      enqueue(queue, () =>
        whenDone(readText(), (result) =>
          result.isOk ? (findConflict(result.value) ?? 'saved') : 'failed',
        ),
      ),
    writeUnchecked() {
      if (status === 'open' && owner.readJournal() !== savedJournal)
        setItem(owner.readJournal(), 0);
    },
    erase() {
      if (status === 'open') remove();
      status = 'erased';
    },
  };
}
