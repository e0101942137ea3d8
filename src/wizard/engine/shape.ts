import { describeFile, isFile } from '../../core/platform.js';
import { isPlainObject } from '../saved/json.js';

/** A value as it was at one moment, flattened so that it can be compared with another. */
export type Shape = readonly unknown[];

const OPEN = /* @__PURE__ */ Symbol();
const CLOSE = /* @__PURE__ */ Symbol();

/** Whether `value` says nothing about the data: `undefined`, a function, an element, a component. */
export function isIgnored(value: unknown): boolean {
  if (value === undefined || typeof value === 'function') return true;
  return typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol';
}

/**
 * Takes the shape of `value`. Data is taken by its content. An object that does not show its
 * content, such as a promise or an API client, counts as equal only to itself.
 */
export function shapeOf(value: unknown): Shape {
  const shape: unknown[] = [];
  const seen = new Map<object, number>();

  function add(part: unknown): void {
    if (isIgnored(part)) shape.push(undefined);
    else if (typeof part !== 'object' || !part) shape.push(part);
    else if (seen.has(part)) shape.push(CLOSE, seen.get(part));
    else {
      seen.set(part, seen.size);
      const contents = contentsOf(part);
      shape.push(OPEN);
      if (contents) contents.forEach(add);
      else shape.push(part);
      shape.push(CLOSE);
    }
  }
  try {
    add(value);
    return shape;
  } catch {
    // What cannot be read, because a getter throws, is equal to nothing.
    return [{}];
  }
}

function contentsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return [...value];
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

/** Whether two shapes are of equal values. */
export function isSameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}
