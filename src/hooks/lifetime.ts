/** Something that ends with the component that holds it. */
export interface Lifetime {
  /** How many components hold it now. */
  mounts: number;
  /** Whether it has ended. It has not before the first mount, when children's effects run. */
  isGone?: boolean;
  onEnd(): void;
}

/** Creates a lifetime that no component holds yet. */
export function createLifetime(onEnd: () => void): Lifetime {
  return { mounts: 0, onEnd };
}

/** The body of the effect that holds a lifetime. */
export function holdLifetime(lifetime: Lifetime): () => void {
  lifetime.mounts++;
  lifetime.isGone = false;
  return () => {
    lifetime.mounts--;
    // StrictMode and Fast Refresh run cleanup and setup back to back, so only a cleanup with no
    // setup after it is an unmount. Jest's fake timers would hold queueMicrotask back.
    Promise.resolve().then(() => {
      if (lifetime.mounts) return;
      lifetime.isGone = true;
      lifetime.onEnd();
    });
  };
}
