// A field's name, such as `address.city` or `items[0].qty`, is a path into the form's values.
import { usageError } from '../../core/usage.js';

const UNSAFE_KEYS = ['__proto__', 'constructor', 'prototype'];

/** `items[0].qty` as `items.0.qty`, which is how schemas and react-hook-form write it. */
export function toPath(name: string): string {
  return name.replaceAll('[]', '').replace(/\[(.*?)]/g, '.$1');
}

/** The value at the path `name`. */
export function valueAt(values: unknown, name: string): unknown {
  return toPath(name)
    .split('.')
    .reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], values);
}

/** Sets the value at the path `name`, and creates the objects and arrays on the way. */
export function setValueAt(values: Record<string, unknown>, name: string, value: unknown): void {
  const keys = toPath(name).split('.');
  if (keys.some((key) => UNSAFE_KEYS.includes(key)))
    throw usageError(`a Field is named '${name}'. Give it another name.`);
  let parent = values;
  for (const [depth, key] of keys.slice(0, -1).entries()) {
    if (!Object.hasOwn(parent, key) || typeof parent[key] !== 'object')
      parent[key] = /^\d+$/.test(keys[depth + 1] ?? '') ? [] : {};
    parent = parent[key] as Record<string, unknown>;
  }
  parent[keys.at(-1) as string] = value;
}
