'use client';

import { mergeComponents } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import type { Views } from '../../wizard/options.js';

/** The parts that the providers above have replaced, and whether the app has to load our stylesheet. */
export function useParts(): Views & { hasStylesheet: boolean } {
  const parts = mergeComponents<Views>(useConfigs());
  // The `stack` part promises that the package needs no stylesheet.
  return { ...parts, hasStylesheet: !parts.stack };
}

/** Joins class names, and leaves out those that are not set. */
export function classNames(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
