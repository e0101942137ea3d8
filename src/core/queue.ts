/** A first-in, first-out queue whose members can be added and removed in constant time. */
export interface Queue<T> {
  /** Returns the function that removes the member, which is safe to call twice. */
  add(member: T): () => void;
  /** The member that has waited longest. */
  first(): T | undefined;
}

/**
 * Creates an empty queue. It numbers its members, because a long array is slow to shift, and a Set
 * is slow to find its first member after many deletions.
 */
export function createQueue<T extends object>(): Queue<T> {
  const members = new Map<number, T>();
  let lastNumber = 0;
  let firstNumber = 0;
  return {
    add(member) {
      const number = ++lastNumber;
      members.set(number, member);
      return () => members.delete(number);
    },
    first() {
      while (firstNumber < lastNumber && !members.has(firstNumber)) firstNumber++;
      return members.get(firstNumber);
    },
  };
}
