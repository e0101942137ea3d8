/** Whether `value` is an object literal, from this window or another. */
export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether JSON gives `value` back as it is, but for fields that are `undefined`. */
export function survivesJson(value: unknown, parents: unknown[] = []): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value !== 'object' || parents.includes(value)) return false;
  const survives = (child: unknown): boolean => survivesJson(child, [...parents, value]);
  return Array.isArray(value)
    ? // JSON turns an undefined item, and a hole, into null.
      !value.includes(undefined) && value.every(survives)
    : isPlainObject(value) && Object.values(value).every(survives);
}

/** What JSON makes of `value`: `undefined` where it can make nothing. */
export function jsonForm(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}
