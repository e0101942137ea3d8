/** Adds a property to `target` that calls `read` each time it is read. */
type AddGetter<Name extends string> = <Target extends object, Value>(
  target: Target,
  read: () => Value,
) => Target & Readonly<Record<Name, Value>>;

/**
 * Prepares a getter that many objects share. With a getter function of its own, each object would
 * have its own hidden class, which JavaScript engines are slow to create.
 */
export function createSharedGetter<Name extends string>(
  name: Name,
  options: { enumerable: boolean },
): AddGetter<Name> {
  const reader = Symbol();
  function get(this: { [reader]: () => unknown }): unknown {
    return this[reader]();
  }
  const descriptor = { ...options, get };
  return (target, read) => {
    (target as Record<symbol, unknown>)[reader] = read;
    return Object.defineProperty(target, name, descriptor) as never;
  };
}
