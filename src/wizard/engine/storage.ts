import { usageError } from '../../core/usage.js';
import type { PersistOptions } from '../types.js';
import { decode, encode, type Detail } from './format.js';
import type { Progress } from './progress.js';

/** A wizard's place in the storage. None of its functions throws. */
export interface Slot {
  read(): Progress | undefined;
  write(progress: Progress): void;
  /** Writes, unless the progress has been erased or taken over since the last write. */
  amend(progress: Progress): void;
  erase(): void;
}

/** Throws if `persist` is given but incomplete. */
export function checkPersist(persist: PersistOptions | undefined): void {
  if (!persist) return;
  if (!persist.key || typeof persist.key !== 'string' || !Number.isFinite(persist.version)) {
    throw usageError("persist needs a key and a version. Pass { key: 'checkout', version: 1 }.");
  }
}

/** Creates a slot, without touching the storage yet. */
export function createSlot({ key, version, storage }: PersistOptions): Slot {
  let written: string | undefined;

  // Even naming sessionStorage throws where it is forbidden.
  function attempt<T>(access: (place: NonNullable<typeof storage>) => T): T | undefined {
    try {
      return access(storage ?? sessionStorage);
    } catch {
      return undefined;
    }
  }

  function write(progress: Progress): void {
    (['everything', 'answers', 'commits'] satisfies Detail[]).some((detail) =>
      attempt((place) => {
        const text = encode(progress, version, detail);
        place.setItem(key, text);
        return (written = text);
      }),
    );
  }

  return {
    read: () => attempt((place) => decode(place.getItem(key) ?? '', version)),
    write,
    amend: (progress) => attempt((place) => place.getItem(key) === written && write(progress)),
    erase: () => attempt((place) => place.removeItem(key)),
  };
}
