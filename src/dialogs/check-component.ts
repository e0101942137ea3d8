import { usageError } from '../core/usage.js';

/** Throws unless `value` is a function, or what `memo`, `lazy` or `forwardRef` returns. */
export function checkComponent(value: unknown, taker: string): void {
  const exotic = value as { $$typeof?: symbol; props?: object } | undefined;
  if (typeof value !== 'function' && (!exotic?.$$typeof || exotic.props)) {
    throw usageError(`${taker} was not given a component. Pass Foo, not <Foo />.`);
  }
}
