/** Adds a property to `target`, whose value `read` gives each time it is asked for. */
export type AddLazy<Name extends string> = <Target extends object, Value>(
  target: Target,
  read: () => Value,
) => Target & { readonly [Key in Name]: Value };

/**
 * Prepares a property that is costly to make and seldom read. All objects share one getter: with a
 * getter of its own, each would have a shape of its own, which engines are slow to make and read.
 */
export function lazyProperty<Name extends string>(name: Name, enumerable: boolean): AddLazy<Name> {
  const reader = Symbol();
  const descriptor = {
    enumerable,
    get(this: { [reader]: () => unknown }) {
      return this[reader]();
    },
  };
  return (target, read) => {
    (target as Record<symbol, unknown>)[reader] = read;
    return Object.defineProperty(target, name, descriptor) as never;
  };
}
