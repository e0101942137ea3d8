import { createBlankFile, isBlankFile, isFile } from '../../core/platform.js';

// A file field without a file gives a blank one, which is stored as { [BLANK_FILE]: true }.
const BLANK_FILE = '$blankFile';

/** Whether `value` is an object literal, from this window or another. */
export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Whether `value` comes back from the storage as it is, but for fields that are `undefined`.
 * `isExcused` names what else may be missing.
 */
export function survivesJson(value: unknown, isExcused = isBlankFile): boolean {
  const parents = new Set<unknown>();

  function survives(part: unknown): boolean {
    if (typeof part === 'number') return Number.isFinite(part);
    if (part == null || typeof part === 'string' || typeof part === 'boolean') return true;
    if (typeof part !== 'object' || parents.has(part)) return false;
    // JSON turns an undefined item, and a hole, into null.
    const isIntact = Array.isArray(part) ? !part.includes(undefined) : isPlainObject(part);
    if (!isIntact) return isExcused(part);
    parents.add(part);
    const doChildrenSurvive = Object.values(part).every(survives);
    parents.delete(part);
    return doChildrenSurvive;
  }
  return survives(value);
}

/** `JSON.stringify`, which leaves chosen files out and marks blank ones. */
export function stringify(value: unknown): string {
  const isChosenFile = (part: unknown): boolean => isFile(part) && !isBlankFile(part);
  return JSON.stringify(value, (_, part: unknown) => {
    if (Array.isArray(part)) return part.filter((item) => !isChosenFile(item));
    if (!isFile(part)) return part;
    return isBlankFile(part) ? { [BLANK_FILE]: true } : undefined;
  });
}

/** `JSON.parse`, which makes blank files again. */
export function parse(text: string): unknown {
  const revive = (_: string, part: Record<string, unknown> | null): unknown =>
    part?.[BLANK_FILE] === true ? createBlankFile() : part;
  return JSON.parse(text, text.includes(BLANK_FILE) ? revive : undefined);
}

/** What JSON makes of `value`: `undefined` where it can make nothing. */
export function jsonForm(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}
