import { createPasswordFilter } from '../machine/secrets.js';
import type { ScreenState } from '../machine/state.js';

/** The answers before the step on screen, by id, without secrets. In a loop, the latest answer counts. */
export function listAnswers(source: ScreenState['answerSource']): Record<string, unknown> {
  if (!source) return {};
  const { operation, journal } = source;
  const passwords = createPasswordFilter(journal);
  const answers = new Map<string, unknown>();
  for (const { id, key, position, options } of operation.visited.list.slice(0, operation.index)) {
    const visit = journal.path[position];
    if (
      !visit ||
      visit.missing ||
      visit.isSecret ||
      options.secret ||
      passwords.isIn(key, visit.value)
    )
      answers.delete(id);
    else answers.set(id, visit.value);
  }
  return Object.fromEntries(answers);
}
