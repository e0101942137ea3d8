/** Listens to each of `types`, by default in the capture phase. Returns the function that stops. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  types: Type[],
  listener: (event: HTMLElementEventMap[Type]) => void,
  captures = true,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener as EventListener, captures));
  return () =>
    types.forEach((type) => target.removeEventListener(type, listener as EventListener, captures));
}

/** Joins several cleanups into one, which runs them in order. */
export function all(...cleanups: (() => void)[]): () => void {
  return () => cleanups.forEach((cleanup) => cleanup());
}
