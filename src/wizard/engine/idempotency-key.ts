import { isPlainObject } from './json.js';
import { isStep, toHex, type Progress } from './progress.js';

/**
 * The key of the commit at `position`: a hash of the wizard's seed and the answers before it. So it
 * needs no storing, and a secret that is typed again after a reload gives the same key.
 */
export function idempotencyKey({ seed, path }: Progress, position: number): string {
  const answers = path.slice(0, position).filter(isStep);
  return hash(seed + path[position]?.key + describe(answers, new Map()));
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
  if (value instanceof Blob) {
    return child([value.size, value.type, (value as File).name, (value as File).lastModified]);
  }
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
  const lanes = Uint32Array.of(0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f);
  return toHex(
    lanes.map((multiplier) => {
      let state = multiplier;
      for (let index = 0; index < text.length; index++) {
        state = Math.imul(state ^ text.charCodeAt(index), multiplier);
        state ^= state >>> 15;
      }
      return state;
    }),
  );
}
