'use client';

import { mergeComponents } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import type { Views } from '../../wizard/options.js';

/** The parts that the providers above have replaced. */
export function useParts(): Views {
  return mergeComponents<Views>(useConfigs());
}

/** Joins class names, and leaves out those that are not set. */
export function classNames(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
