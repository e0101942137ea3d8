/** Tracks whether a component is mounted, and calls `onEnd` when it has really unmounted. */
export interface Lifetime {
  /** How many mounted components use it. */
  mounts: number;
  /** Not set before the first mount, because children's effects may make calls by then. */
  isUnmounted?: boolean;
  onEnd(): void;
}

/** Creates a lifetime for a component that has not mounted yet. */
export function createLifetime(onEnd: () => void): Lifetime {
  return { mounts: 0, onEnd };
}

/** The body of the effect that mounts a lifetime. */
export function mountLifetime(lifetime: Lifetime): () => void {
  lifetime.mounts++;
  lifetime.isUnmounted = false;
  return () => {
    lifetime.mounts--;
    // StrictMode and Fast Refresh run cleanup and setup back to back, so only a cleanup with no
    // setup after it is an unmount. Jest's fake timers would hold queueMicrotask back.
    Promise.resolve().then(() => {
      if (lifetime.mounts) return;
      lifetime.isUnmounted = true;
      lifetime.onEnd();
    });
  };
}
