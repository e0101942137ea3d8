import { describeFile, isFile } from '../../core/platform.js';
import { isPlainObject } from '../saved/json.js';
import { isStep, toHex, type Progress } from './progress.js';

const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

/**
 * Returns the function that gives the key of the commit at a position: a hash of the wizard's seed
 * and the answers before it. So a key needs no storing, and a secret that is typed again after a
 * reload gives the same one. Keys are part of the stored format.
 *
 * It serves one run, and reads each answer once. So a retry keeps its key even if the first try has
 * changed an answer in place.
 */
export function createKeyMaker(progress: Progress): (position: number) => string {
  const known = new Map<object, string>();
  // The hash of the list of answers, as far as it has been read and without its closing bracket.
  let answers: Uint32Array | undefined;
  let length = 0;

  return (position) => {
    const { seed, path } = progress;
    for (const { key, value } of path.slice(length, position).filter(isStep)) {
      answers = mix(`${answers ? ',' : '['}${describe({ key, value }, known)}`, answers);
    }
    length = position;
    return hash(seed + path[position]?.key + toHex(mix(answers ? ']' : '[]', answers)));
  };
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

/** 128 bits that are well mixed, though not cryptographic. */
function hash(text: string): string {
  return toHex(mix(text));
}

/** Takes a hash further by `text`. */
function mix(text: string, lanes: Uint32Array = Uint32Array.from(MULTIPLIERS)): Uint32Array {
  return Uint32Array.from(MULTIPLIERS, (multiplier, lane) => {
    let state = lanes[lane] ?? 0;
    for (let index = 0; index < text.length; index++) {
      state = Math.imul(state ^ text.charCodeAt(index), multiplier);
      state ^= state >>> 15;
    }
    return state;
  });
}
