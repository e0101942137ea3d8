/** A first come, first served line, which anyone can join or leave in constant time. */
export interface Line<T> {
  /** Returns the function that leaves, which is safe to call twice. */
  join(member: T): () => void;
  /** Who has waited longest. */
  first(): T | undefined;
}

/**
 * Creates an empty line. It hands out numbered tickets, because a long array is slow to shift,
 * and a Set is slow to find its first member after many deletions.
 */
export function createLine<T extends object>(): Line<T> {
  const members = new Map<number, T>();
  let lastTicket = 0;
  let served = 0;
  return {
    join(member) {
      const ticket = ++lastTicket;
      members.set(ticket, member);
      return () => members.delete(ticket);
    },
    first() {
      while (served < lastTicket && !members.has(served)) served++;
      return members.get(served);
    },
  };
}
