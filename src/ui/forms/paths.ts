// A field's name, such as `address.city` or `items[0].qty`, is a path into the form's values.

/** An index that leaves more gaps than this is an id, and its array would be huge. */
const MOST_GAPS = 1000;

/** `items[0].qty` as `items.0.qty`, which is how schemas and react-hook-form write it. */
export function toPath(name: string): string {
  return name.replaceAll('[]', '').replace(/\[(.*?)]/g, '.$1');
}

/** `path` and the paths that it lies in, longest first. */
export function selfAndParents(path: string): string[] {
  return path.split('.').map((_, depth, keys) => keys.slice(0, keys.length - depth).join('.'));
}

/** A property that `holder` has itself. A field may be named `constructor`. */
export function ownValue(holder: unknown, key: string): unknown {
  const isObject = typeof holder === 'object' && !!holder;
  return isObject && Object.hasOwn(holder, key)
    ? (holder as Record<string, unknown>)[key]
    : undefined;
}

/** The value at the path `name`. */
export function valueAt(values: unknown, name: string): unknown {
  return toPath(name).split('.').reduce(ownValue, values);
}

class Branch extends Map<string, unknown> {}

/** Builds objects and arrays from values by name. The names in `flat` do not nest. */
export function nestValues(
  nested: Iterable<[string, unknown]>,
  flat: Iterable<[string, unknown]> = [],
): Record<string, unknown> {
  const root = new Branch(flat);
  for (const [name, value] of nested) {
    const keys = toPath(name).split('.');
    const parent = keys.slice(0, -1).reduce((outer, key) => {
      if (!(outer.get(key) instanceof Branch)) outer.set(key, new Branch());
      return outer.get(key) as Branch;
    }, root);
    parent.set(keys.at(-1) as string, value);
  }
  return toObject(root);
}

function toObject(branch: Branch): Record<string, unknown> {
  return Object.fromEntries(
    [...branch].map(([key, value]) => [
      key,
      value instanceof Branch ? toArrayOrObject(value) : value,
    ]),
  );
}

function toArrayOrObject(branch: Branch): object {
  const isIndex = (key: string): boolean =>
    /^(0|[1-9]\d*)$/.test(key) && Number(key) < branch.size + MOST_GAPS;
  return [...branch.keys()].every(isIndex) ? Object.assign([], toObject(branch)) : toObject(branch);
}
