import { hash } from './hash.js';
import { describeFile, isFile, isFileList } from './platform.js';

/** A value as it was at one moment, flattened so that it can be compared with another. */
export type Snapshot = readonly unknown[];

const OPEN = /* @__PURE__ */ Symbol();
const CLOSE = /* @__PURE__ */ Symbol();

/** Whether `value` is an object literal, from this window or another. */
export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether `value` says nothing about the data: `undefined`, a function, an element, a component. */
export function isIgnored(value: unknown): boolean {
  if (value === undefined || typeof value === 'function') return true;
  return typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol';
}

/**
 * Takes the snapshot of `value`. Data is taken by its content. An object that does not show its
 * content, such as a promise or an API client, counts as equal only to itself.
 */
export function snapshotOf(value: unknown): Snapshot {
  const snapshot: unknown[] = [];
  const seen = new Map<object, number>();

  function add(part: unknown): void {
    if (isIgnored(part)) snapshot.push(undefined);
    else if (typeof part !== 'object' || !part) snapshot.push(part);
    else if (seen.has(part)) snapshot.push(CLOSE, seen.get(part));
    else {
      seen.set(part, seen.size);
      const contents = contentsOf(part);
      snapshot.push(OPEN);
      if (contents) contents.forEach(add);
      else snapshot.push(part);
      snapshot.push(CLOSE);
    }
  }
  try {
    add(value);
    return snapshot;
  } catch {
    // What cannot be read, because a getter throws, is equal to nothing.
    return [{}];
  }
}

function contentsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return [...value];
  if (isFileList(value)) return Array.from(value);
  if (isFile(value)) return describeFile(value);
  if (isPlainObject(value)) {
    return Object.entries(value)
      .filter(([, field]) => !isIgnored(field))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .flat();
  }
  // A date, a URL, or a decimal from a library.
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? [JSON.stringify(value)] : undefined;
}

/** Whether two snapshots are of equal values. */
export function isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}

/**
 * What is remembered of a value: its snapshot, or after a reload its fingerprint. It is `undefined`
 * if nothing is known.
 */
export type Remembered = Snapshot | string | undefined;

/** Whether `snapshot` is of the value that was remembered. An unknown value matches nothing. */
export function matches(remembered: Remembered, snapshot: Snapshot): boolean {
  if (typeof remembered === 'string') return remembered === fingerprintOf(snapshot);
  return !!remembered && isSameSnapshot(remembered, snapshot);
}

const fingerprints = /* @__PURE__ */ new WeakMap<Snapshot, string | undefined>();

/** A short text to store in place of a snapshot. An object that hides its content has none. */
export function fingerprintOf(remembered: Remembered): string | undefined {
  if (typeof remembered !== 'object') return remembered;
  if (!fingerprints.has(remembered)) {
    const texts = remembered.map(textOf);
    fingerprints.set(remembered, texts.includes(undefined) ? undefined : hash(texts.join()));
  }
  return fingerprints.get(remembered);
}

function textOf(part: unknown): string | undefined {
  if (part === OPEN || part === CLOSE) return part === OPEN ? '[' : ']';
  if (typeof part === 'string') return JSON.stringify(part);
  return typeof part === 'symbol' || Object(part) === part ? undefined : String(part);
}

/** Whether two values have the same content. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || isSameSnapshot(snapshotOf(a), snapshotOf(b));
}
