'use client';

import { useEffect, useImperativeHandle } from 'react';
import { ignore } from '../core/ignore.js';
import { mountLifetime, type Lifetime } from './lifetime.js';

/** Ends `lifetime` when the component unmounts or `<Activity>` hides it. */
export function useLifetime(lifetime: Lifetime): void {
  // When <Activity> shows the component again, its children's effects run before its own, so the
  // lifetime restarts in the layout phase. This hook runs then, and unlike useLayoutEffect it
  // causes no warning on the server in React 18.
  useImperativeHandle(ignore, () => void (lifetime.isUnmounted = false), [lifetime]);

  // Passive, because suspending again cleans up layout effects but not these.
  useEffect(() => mountLifetime(lifetime), [lifetime]);
}
