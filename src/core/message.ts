/** What to tell the user about `error`, which is empty if it has no message. */
export function messageOf(error: unknown): string {
  const message: unknown = (error as Error | undefined)?.message ?? error;
  return typeof message === 'string' ? message : '';
}
