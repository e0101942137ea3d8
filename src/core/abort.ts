const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notifyWatchers(this: AbortSignal): void {
  watchers.get(this)?.forEach((onAbort) => onAbort());
}

/**
 * Calls `onAbort` when `signal` aborts, until the returned function is called. All watchers of a
 * signal share one listener, because adding or removing a listener gets slower with their number.
 */
export function watchSignal(signal: AbortSignal, onAbort: () => void): () => void {
  const others = watchers.get(signal) ?? new Set();
  watchers.set(signal, others.add(onAbort));
  signal.addEventListener('abort', notifyWatchers);
  return () => {
    others.delete(onAbort);
    if (!others.size) signal.removeEventListener('abort', notifyWatchers);
  };
}
