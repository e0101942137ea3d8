import type { Config } from '../config.js';
import type { Defaults } from './types.js';

const ATTRIBUTE_SETS = ['confirmProps', 'cancelProps', 'inputProps'];

/** Merges `options` with the providers' defaults, which `options` override. Attributes are merged one by one. */
export function withDefaults<Options extends object>(
  configs: readonly Config[],
  name: keyof Defaults,
  options: Options,
): Options {
  const layers = configs.map(({ defaults }) => (defaults as Defaults | undefined)?.[name] ?? {});
  const result: Record<string, unknown> = {};
  for (const [option, value] of [...layers, options].flatMap(Object.entries)) {
    if (value === undefined) continue;
    const below = ATTRIBUTE_SETS.includes(option) && result[option];
    result[option] = below ? { ...below, ...value } : value;
  }
  return result as Options;
}
