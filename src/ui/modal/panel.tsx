'use client';

import {
  useContext,
  useEffect,
  useId,
  useState,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { EntryContext } from '../../dialogs/context.js';
import { useExitTransition } from '../../dialogs/hooks.js';
import { Behaviour } from './behaviour.js';
import { ContainerContext } from './container.js';
import { handlersOf } from './events.js';
import { findOpeners, returnLostFocus } from './focus.js';
import type { Layer } from './stack.js';
import type { ModalProps } from './types.js';

interface PanelProps {
  props: ModalProps;
  isOpen: boolean;
  /** Removes the panel. */
  setShown(props: null): void;
}

type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>;

/** A modal's markup, mounted while it is open or leaving. */
export function Panel({ props, isOpen, setShown }: PanelProps): ReactElement {
  const { entry, dialog } = useContext(EntryContext);
  const {
    title,
    description,
    role,
    open,
    onDismiss = dialog?.dismiss,
    dismissOnBackdrop = role !== 'alertdialog',
    className = '',
    children,
    ...attributes
  } = props;
  const id = useId();
  // The openers are read while rendering, because this commit may remove the menu they are in.
  const [layer] = useState(() => {
    const container: HTMLElement = document.createElement('div');
    return { openers: findOpeners(), container, entry } as Layer;
  });

  // Holds the dialog until this unmounts.
  useExitTransition();
  // An opener that was disabled while it waited may take the focus by now.
  useEffect(() => () => returnLostFocus(layer.openers), [layer]);

  const handlers: Handlers = {};
  for (const [name, ours] of Object.entries(handlersOf(layer) as Handlers)) {
    handlers[name] = (event) => {
      (attributes as Handlers)[name]?.(event);
      ours?.(event);
    };
  }

  return (
    <dialog
      role={role}
      aria-labelledby={title ? `${id}title` : undefined}
      aria-describedby={description ? `${id}description` : undefined}
      {...attributes}
      {...handlers}
      className={`rdu-modal ${className}`.trim()}
    >
      <Behaviour
        layer={layer}
        isOpen={isOpen}
        setShown={setShown}
        dismiss={(reason) => (reason !== 'backdrop' || dismissOnBackdrop) && onDismiss?.(reason)}
      />
      <div className="rdu-content">
        {!!title && (
          <h2 id={`${id}title`} className="rdu-title">
            {title}
          </h2>
        )}
        {!!description && (
          <div id={`${id}description`} className="rdu-description">
            {description}
          </div>
        )}
        <ContainerContext.Provider value={layer}>{children}</ContainerContext.Provider>
      </div>
    </dialog>
  );
}
