'use client';

import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** An open element. */
interface Opening {
  close(): void;
  /** Set while React has hidden the element's tree. */
  stopShowing?: ((isRevealed: boolean) => void) | undefined;
}

/**
 * Calls `open` as a layout effect while `isOpen`, but does not clean up when the content suspends
 * again. React then cleans up layout effects and hides the tree, which would close the modal.
 */
export function useWhileOpen(
  isOpen: boolean,
  findElement: () => HTMLDialogElement,
  open: (element: HTMLDialogElement) => () => void,
): void {
  const opening = useRef<Opening>(undefined);
  const isEnding = useRef(false);

  function close(): void {
    opening.current?.stopShowing?.(false);
    opening.current?.close();
    opening.current = undefined;
  }

  // This cleanup comes just before the layout effect's, unless the tree is only being hidden.
  useInsertionEffect(
    () => () => {
      isEnding.current = true;
    },
    [isOpen],
  );

  useLayoutEffect(() => {
    const element = findElement();
    isEnding.current = false;
    opening.current?.stopShowing?.(true);
    if (opening.current) opening.current.stopShowing = undefined;
    if (!isOpen) return close();
    const own = (opening.current ??= { close: open(element) });
    return () => {
      if (isEnding.current) close();
      else own.stopShowing = keepShowing(element);
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the functions only read refs
  }, [isOpen]);

  // This closes for <Activity>, for StrictMode's extra cleanup, and for an unmount while suspended.
  useEffect(() => close, []);
}

/** Undoes React's hiding before the next paint, until the returned function is called. */
function keepShowing(element: HTMLElement): (isRevealed: boolean) => void {
  const { style } = element;
  let wasHidden = false;
  const observer = new MutationObserver(() => {
    if (style.display !== 'none') return;
    wasHidden = true;
    style.removeProperty('display');
  });
  observer.observe(element, { attributeFilter: ['style'] });

  return (isRevealed) => {
    observer.disconnect();
    if (wasHidden && !isRevealed) style.setProperty('display', 'none', 'important');
  };
}
