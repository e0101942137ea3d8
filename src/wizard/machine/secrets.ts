import { isPlainObject } from '../saved/json.js';
import type { Journal } from './journal.js';
import { isIgnored } from './snapshot.js';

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

/** Whether `result` contains something that the user has entered at a secret step. */
export function containsSecret({ steps }: Journal, result: unknown): boolean {
  const drafts = [...steps.values()].filter(({ isSecret }) => isSecret).map(({ draft }) => draft);
  const secrets = textsIn(drafts).filter((secret) => secret.trim());
  return (
    secrets.length > 0 &&
    textsIn(result).some((text) => secrets.some((secret) => occursIn(text, secret)))
  );
}
