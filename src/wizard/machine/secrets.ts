import { isIgnored, isPlainObject } from '../../core/snapshot.js';
import type { Journal } from './journal.js';
import type { StepOperation } from './operations.js';

/** Text of this length does not occur in another by chance, as a card's three digits may in an id. */
const DISTINCTIVE_LENGTH = 8;

/** The strings and numbers in `value`, without the names of its fields. */
function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value === 'string' || typeof value === 'number') return [String(value)];
  if (typeof value !== 'object' || !value || isIgnored(value) || seen.has(value)) return [];
  seen.add(value);
  const isData = Array.isArray(value) || isPlainObject(value);
  return isData ? Object.values(value).flatMap((part) => textsIn(part, seen)) : [];
}

function occursIn(text: string, secret: string): boolean {
  if (secret.length >= DISTINCTIVE_LENGTH) {
    const forms = [secret, secret.replace(/[\s-]/g, ''), secret.replaceAll('@', '%40')];
    return forms.some((form) => text.includes(form));
  }
  if (secret.length < 3) return text === secret;
  // A short secret counts only as whole words.
  const toWords = (words: string): string => ` ${words.replace(/[^a-z\d]+/gi, ' ')} `;
  return text.includes(secret) && toWords(text).includes(toWords(secret).replace(/ +/g, ' '));
}

/** Whether `value` contains one of `secrets`. */
export function containsAny(value: unknown, secrets: readonly string[]): boolean {
  const texts = secrets.length ? textsIn(value) : [];
  return texts.some((text) => secrets.some((secret) => secret.trim() && occursIn(text, secret)));
}

/** Whether `result` contains something that the user has entered at a secret step or as a password. */
export function containsSecret({ steps }: Journal, result: unknown): boolean {
  const entered = [...steps.values()].map(({ draft, isSecret, form }) =>
    isSecret ? draft : form?.passwords,
  );
  return containsAny(result, textsIn(entered));
}

/** Whether the validated `value` of `step` must not be stored. */
export function isSecretValue({ steps }: Journal, step: StepOperation, value: unknown): boolean {
  return !!step.options.secret || containsAny(value, steps.get(step.key)?.form?.passwords ?? []);
}
