/** Listens in the capture phase to each of `types`. Returns the function that stops. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  types: Type[],
  listener: (event: HTMLElementEventMap[Type]) => void,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener as EventListener, true));
  return () =>
    types.forEach((type) => target.removeEventListener(type, listener as EventListener, true));
}

/** Joins several cleanups into one, which runs them in order. */
export function all(...cleanups: (() => void)[]): () => void {
  return () => cleanups.forEach((cleanup) => cleanup());
}
