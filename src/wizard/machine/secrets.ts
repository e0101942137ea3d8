// Finds secrets in what is about to be stored.
import { isIgnored, isPlainObject } from '../../core/snapshot.js';
import type { Journal } from './journal.js';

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
  const found = textsIn(result);
  return [...steps.values()].some(({ draft, isSecret, form }) => {
    if (!isSecret) return false;
    const choices = form?.choices ?? [];
    const isChoice = (text: string): boolean => choices.some(([, value]) => value === text);
    const texts = textsIn(draft).filter((text) => text.trim() && !isChoice(text));
    // A choice such as `method: 'card'` is a common word, and no secret beside a card's number.
    if (!texts.length) return choices.some(([name, value]) => hasNamedText(result, name, value));
    return found.some((text) => texts.some((secret) => occursIn(text, secret)));
  });
}

/** Whether `value` has `text` under the last part of the field name `name`, at any depth. */
function hasNamedText(
  value: unknown,
  name: string,
  text: string,
  seen = new Set<unknown>(),
): boolean {
  if (typeof value !== 'object' || !value || seen.has(value)) return false;
  if (!Array.isArray(value) && !isPlainObject(value)) return false;
  seen.add(value);
  const key = name
    .split(/[.[\]]/)
    .filter(Boolean)
    .at(-1);
  return Object.entries(value).some(
    ([field, part]) =>
      (field === key && textsIn(part).includes(text)) || hasNamedText(part, name, text, seen),
  );
}

/** Tells whether a text is too secret to store. */
export type SecretTest = (text: string) => boolean;

/** The tests for the passwords of a whole wizard. */
export interface PasswordFilter {
  readonly hasPasswords: boolean;
  /** Whether `value`, which the operation `key` gave, contains a password. */
  isIn(key: string, value: unknown): boolean;
  /** The test for the draft of the step `key`, which also leaves out a card's number and code. */
  forDraft(key: string): SecretTest | undefined;
}

/** Creates the filter for every password that a form of this journal has reported. */
export function createPasswordFilter({ steps }: Journal): PasswordFilter {
  const all = [...steps.values()]
    .flatMap(({ form }) => form?.passwords ?? [])
    .filter((it) => it.trim());
  // Outside its own step, a short secret matches only a whole text, or a PIN would erase a phone number.
  const isWhole = (text: string, secret: string): boolean =>
    secret.length < DISTINCTIVE_LENGTH ? text === secret : occursIn(text, secret);

  function isPassword(key: string, text: string): boolean {
    const own = steps.get(key)?.form?.passwords ?? [];
    return all.some((secret) => (own.includes(secret) ? occursIn : isWhole)(text, secret));
  }

  return {
    hasPasswords: all.length > 0,
    isIn: (key, value) => all.length > 0 && textsIn(value).some((text) => isPassword(key, text)),
    forDraft(key) {
      const { cardTexts = [] } = steps.get(key)?.form ?? {};
      if (!all.length && !cardTexts.length) return undefined;
      return (text) => isPassword(key, text) || cardTexts.some((secret) => isWhole(text, secret));
    },
  };
}
