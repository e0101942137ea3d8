'use client';

import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { watchBackdrop } from './backdrop.js';
import { attachContainer } from './container.js';
import { watchEscape } from './escape.js';
import { playExit } from './exit.js';
import { ignoreLeftoverInput } from './leftover-input.js';
import { all } from './listen.js';
import { lockScroll } from './scroll-lock.js';
import { show } from './show.js';
import type { Layer } from './stack.js';

interface BehaviourProps extends Pick<Layer, 'dismiss'> {
  layer: Layer;
  isOpen: boolean;
  /** Removes the modal. */
  setShown(props: null): void;
}

/**
 * The dialog's first child, so that its effects have opened the dialog by the time React applies
 * `autoFocus` to the content. The dialog's own ref is not set by then; the marker's is.
 */
export function Behaviour({ layer, isOpen, setShown, dismiss }: BehaviourProps): ReactElement {
  const marker = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    Object.assign(layer, { element: marker.current?.parentElement, dismiss });
  });

  useLayoutEffect(() => attachContainer(layer), [layer]);

  useLayoutEffect(() => {
    if (!isOpen) return playExit(layer.element, () => setShown(null));
    return all(
      ignoreLeftoverInput(),
      watchEscape(layer),
      watchBackdrop(layer),
      show(layer),
      lockScroll(),
    );
  }, [layer, isOpen, setShown]);

  return <span ref={marker} hidden />;
}
