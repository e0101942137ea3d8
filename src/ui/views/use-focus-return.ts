'use client';

import { useContext, useEffect, useState } from 'react';
import { EntryContext } from '../../dialogs/context.js';
import { hasLayout } from '../dom.js';
import { readFocusOrigin, returnLostFocus, watchOpenerRemoval } from '../modal/focus-return.js';
import { useParts } from '../parts/use-parts.js';

/**
 * Returns the focus when an opened dialog is removed, if its modal is the app's own. A UI kit returns
 * it at best to the opener, and not if that was a menu item or a row that has gone.
 */
export function useFocusReturn(isInModal = true): void {
  const { entry } = useContext(EntryContext);
  const { modal } = useParts();
  // Read while rendering, because this commit may remove the opener's menu.
  const [origin] = useState(() =>
    isInModal && modal && entry ? readFocusOrigin(document) : undefined,
  );
  useEffect(() => {
    if (!origin) return undefined;
    // The page may be inert until the kit's own cleanup has run.
    return () =>
      void Promise.resolve().then(() => {
        if (entry?.isOpen) return;
        returnLostFocus(document, origin);
        if (hasLayout(document)) watchOpenerRemoval(document, origin);
      });
  }, [entry, origin]);
}
