import { hash } from '../../core/hash.js';
import { describeFile, isFile } from '../../core/platform.js';
import { isPlainObject } from '../../core/snapshot.js';
import { isStep, type Visit } from './journal.js';

/** The idempotency key of a commit. It holds nothing of the user's answers. */
export function keyOfAttempt(seed: string, commitKey: string, attempt: number): string {
  return hash(`${seed} ${commitKey} ${attempt}`);
}

/**
 * The idempotency key of the commit at `position` in a record from before attempts were counted: a
 * hash of the seed and the answers. A payment that began under such a key has to keep it.
 */
export function keyOfAnswers(seed: string, path: readonly Visit[], position: number): string {
  const known = new Map<object, string>();
  const answers = path
    .slice(0, position)
    .filter(isStep)
    .map(({ key, value }) => describe({ key, value }, known));
  return hash(seed + path[position]?.key + hash(`[${answers}]`));
}

/** Equal for answers that are equal, whatever the order of their fields. */
function describe(value: unknown, known: Map<object, string>): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return String(value);
  // Each object is visited once, however many references lead to it.
  if (!known.has(value)) {
    known.set(value, 'cycle');
    known.set(value, hash(describeObject(value, (child) => describe(child, known))));
  }
  return known.get(value) as string;
}

function describeObject(value: object, child: (value: unknown) => string): string {
  // A React element or event, or a DOM node, leads to the whole app, which keeps changing.
  if (typeof (value as { $$typeof?: unknown }).$$typeof === 'symbol') return '';
  if (!isPlainObject(value) && ('nativeEvent' in value || 'nodeType' in value)) return '';
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof ArrayBuffer) return child(new Uint8Array(value));
  if (isFile(value)) return child(describeFile(value));
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, child)}]`;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(child)
    .sort();
  // A URL, or a date or a decimal from a library, may show its state only as text.
  return `${isPlainObject(value) ? '' : value}{${fields}}`;
}
