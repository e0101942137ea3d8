/** An immutable snapshot in the shape that `useSyncExternalStore` reads. */
export interface Observable<T> {
  get(): T;
  set(snapshot: T): void;
  subscribe(listener: () => void): () => void;
}

/** Creates an {@link Observable}. */
export function createObservable<T>(snapshot: T): Observable<T> {
  const listeners = new Set<() => void>();
  return {
    get: () => snapshot,
    set(next) {
      snapshot = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
