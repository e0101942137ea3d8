// Checks that only repeat TypeScript's. Every call into this file is behind a NODE_ENV check.
import { warn, usageError } from '../core/usage.js';

/** Throws unless `value` is a function, or what `memo`, `lazy` or `forwardRef` returns. */
export function checkComponent(value: unknown, callerName: string): void {
  const exotic = value as { $$typeof?: symbol; props?: object } | undefined;
  if (typeof value !== 'function' && (!exotic?.$$typeof || exotic.props)) {
    throw usageError(`${callerName} was not given a component. Pass Foo, not <Foo />.`);
  }
}

/** Throws if one of the named options is given but is not a function. */
export function checkCallbacks(options: object, ...names: string[]): void {
  for (const name of names) {
    const value = (options as Record<string, unknown>)[name];
    if (value && typeof value !== 'function') {
      throw usageError(`${name} is not a function. Pass the function, not the result of a call.`);
    }
  }
}

const STRING_LITERAL = /(["'])(?:\\.|(?!\1).)*\1/g;

/** Warns if `props` hold one of the options `names`, and the component makes no mention of it. */
export function warnOfMisplacedOptions(
  callerName: string,
  Component: unknown,
  props: object | undefined,
  names: readonly string[],
): void {
  const suspects = names.filter((name) => props && name in props);
  if (!suspects.length) return;
  // Types are gone by now, so the source is all that tells which props a component takes.
  const { type, render } = Component as { type?: unknown; render?: unknown };
  const code = String(type ?? render ?? Component).replace(STRING_LITERAL, '');
  const misplaced = suspects.filter((name) => !new RegExp(`\\b${name}\\b`).test(code)).join(', ');
  if (!misplaced) return;
  warn(
    `${callerName} was given { ${misplaced} } as props, where it is no option. Options come after the ` +
      `props: (Component, {}, { ${misplaced} }). If it is a prop, pass {} as the options.`,
  );
}

/** Throws for props of the provider that TypeScript would have refused. */
export function checkProvider(store: unknown, pageKey: unknown): void {
  if (!store) throw usageError('the dialogs prop is wrong. Pass what createDialogs() returns.');
  if (Object(pageKey) === pageKey) {
    throw usageError('pageKey is an object. Pass a string, such as location.pathname.');
  }
}
