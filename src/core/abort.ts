const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function tellWatchers(this: AbortSignal): void {
  watchers.get(this)?.forEach((onAbort) => onAbort());
}

/**
 * Calls `onAbort` when `signal` aborts, until the returned function is called. All who watch a
 * signal share one listener, because adding or removing one takes as long as there are others.
 */
export function watchSignal(signal: AbortSignal, onAbort: () => void): () => void {
  const others = watchers.get(signal) ?? new Set();
  watchers.set(signal, others.add(onAbort));
  signal.addEventListener('abort', tellWatchers);
  return () => {
    others.delete(onAbort);
    if (!others.size) signal.removeEventListener('abort', tellWatchers);
  };
}
