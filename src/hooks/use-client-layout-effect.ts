'use client';

import { useImperativeHandle, useState } from 'react';

type Cleanup = (() => void) | void;

/**
 * `useLayoutEffect`, without the warning that React 18 prints for it on the server. React sets an
 * imperative handle in the layout phase, and sets it to `null` where it would run a cleanup.
 */
export function useClientLayoutEffect(effect: () => Cleanup, dependencies?: unknown[]): void {
  const [ref] = useState(() => {
    let cleanup: Cleanup;
    return (run: (() => Cleanup) | null): void => {
      if (run) cleanup = run();
      else cleanup?.();
    };
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists the dependencies
  useImperativeHandle(ref, () => effect, dependencies);
}
