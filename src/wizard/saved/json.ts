// JSON with markers for the values that forms give and JSON lacks.
import {
  createBlankFile,
  createEmptyFileList,
  isBlankFile,
  isFile,
  isFileList,
} from '../../core/platform.js';
import { isPlainObject } from '../../core/snapshot.js';

/** The limits of a record, far above any form's. Nothing beyond them is written or read. */
export const LONGEST_RECORD = 10_000_000;
const DEEPEST_RECORD = 100;
/** A value lies a few levels down in its record. */
const DEEPEST_VALUE = DEEPEST_RECORD - 10;

/** A kind of value that is stored as `{ [marker]: data }`. */
interface SpecialValue {
  is(value: unknown): boolean;
  toData(value: unknown): unknown;
  fromData(data: unknown): unknown;
}

const SPECIAL_VALUES: Record<string, SpecialValue> = {
  // What FormData gives for a file field without a file.
  $blankFile: { is: isBlankFile, toData: () => true, fromData: createBlankFile },
  $emptyFileList: {
    is: (value) => isFileList(value) && !value.length,
    toData: () => true,
    fromData: createEmptyFileList,
  },
  $wizardDate: {
    // A subclass with fields of its own, such as a date with a time zone, would lose them.
    is: (value) => value instanceof Date && !Object.keys(value).length,
    toData: (date) => String(Number(date)),
    fromData: (time) => new Date(Number(time)),
  },
  $wizardNumber: {
    is: (value) => typeof value === 'number' && !Number.isFinite(value),
    toData: String,
    fromData: Number,
  },
};
const MARKERS = /* @__PURE__ */ Object.keys(SPECIAL_VALUES);

function isPlainValue(value: unknown): boolean {
  return (
    value == null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

function markerOf(value: unknown): string | undefined {
  if (
    isPlainValue(value) ||
    Array.isArray(value) ||
    (typeof value === 'object' && isPlainObject(value as object))
  )
    return undefined;
  return MARKERS.find((marker) => SPECIAL_VALUES[marker]?.is(value));
}

/** Whether the parts of `value` can be stored one by one. `parents` are the objects that it is in. */
function isContainer(value: unknown, parents: Set<unknown>): value is object {
  if (typeof value !== 'object' || !value || parents.has(value) || parents.size >= DEEPEST_VALUE)
    return false;
  // JSON turns an undefined item, and a hole, into null.
  return Array.isArray(value) ? !value.includes(undefined) : isPlainObject(value);
}

/** Whether `value` comes back from the storage as it is, except for fields that are `undefined`. */
export function isStorable(value: unknown, parents = new Set<unknown>()): boolean {
  if (isPlainValue(value) || markerOf(value)) return true;
  if (!isContainer(value, parents)) return false;
  parents.add(value);
  const areChildrenStorable = Object.values(value).every((child) => isStorable(child, parents));
  parents.delete(value);
  return areChildrenStorable;
}

/** `value` without the fields that cannot be stored, or whose text `isSecret`. */
export function storablePartOf(
  value: unknown,
  isSecret: ((text: string) => boolean) | undefined,
  parents = new Set<unknown>(),
): unknown {
  if ((typeof value === 'string' || typeof value === 'number') && isSecret?.(String(value)))
    return undefined;
  if (isPlainValue(value) || markerOf(value)) return value;
  if (!isContainer(value, parents)) return undefined;
  const inside = new Set(parents).add(value);
  if (!Array.isArray(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([name, field]) => [name, storablePartOf(field, isSecret, inside)]),
    );
  }
  const items = value
    .filter((item) => !isFile(item) || isBlankFile(item))
    .map((item) => storablePartOf(item, isSecret, inside));
  // Leaving out any other item would move the items after it.
  return items.includes(undefined) ? undefined : items;
}

/** `JSON.stringify` for a storable value. */
export function stringify(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, name, converted: unknown) {
    // A date has been converted to text by now.
    const original = this[name];
    const marker = markerOf(original);
    return marker ? { [marker]: SPECIAL_VALUES[marker]?.toData(original) } : converted;
  });
}

/** The reverse of {@link stringify}. It throws for a text beyond the limits. */
export function parse(text: string): unknown {
  if (text.length > LONGEST_RECORD || isTooDeep(text))
    throw new RangeError('The record is too large.');
  if (!MARKERS.some((marker) => text.includes(marker))) return JSON.parse(text);
  return JSON.parse(text, (_, value: Record<string, unknown> | null) => {
    const marker = MARKERS.find((name) => value?.[name] !== undefined);
    return marker ? SPECIAL_VALUES[marker]?.fromData(value?.[marker]) : value;
  });
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length && depth <= DEEPEST_RECORD; index++) {
    const character = json[index];
    if (character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === '[' || character === '{')) depth++;
    else if (!isInString && (character === ']' || character === '}')) depth--;
  }
  return depth > DEEPEST_RECORD;
}

/** What plain JSON makes of `value`. It is `undefined` where JSON can make nothing. */
export function jsonForm(value: unknown): unknown {
  try {
    const form: unknown = JSON.parse(JSON.stringify(value));
    return isStorable(form) ? form : undefined;
  } catch {
    return undefined;
  }
}
