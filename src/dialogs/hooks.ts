'use client';

import { useCallback, useContext, useEffect, useRef } from 'react';
import { EntryContext } from './context.js';
import { bindOpen } from './opener.js';
import type { OpenDialog } from './types.js';
import { useOpener, useStore } from './use-opener.js';

/**
 * Returns a function that opens any component as a dialog and resolves with its answer, or with
 * `undefined` if it is dismissed.
 *
 * @example
 * const open = useDialog();
 * const color = await open(PickColor, { initial: 'blue' });
 */
export function useDialog(): OpenDialog {
  return useOpener('useDialog', bindOpen);
}

/** Returns a function that dismisses the provider's dialogs, open and queued, with `'abort'`. */
export function useDismissAll(): () => void {
  return useStore('useDismissAll').dismissAll;
}

/**
 * Keeps a dialog mounted after its answer, so that another library's modal can animate out. Call
 * the returned function when the exit ends; after a second the dialog is removed anyway. Calling
 * it while the dialog is open, or outside a dialog, does nothing.
 *
 * @example
 * const onExited = useExitTransition();
 * return <MuiDialog open={dialog.isOpen} slotProps={{ transition: { onExited } }} />;
 */
export function useExitTransition(): () => void {
  const { entry } = useContext(EntryContext);
  const release = useRef<(() => void) | undefined>(undefined);
  useEffect(() => (release.current = entry?.delayRemoval()), [entry]);
  return useCallback(() => {
    if (!entry?.isOpen) release.current?.();
  }, [entry]);
}
