'use client';

import {
  useMemo,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactElement,
} from 'react';
import { rejection } from '../../core/outcome.js';
import { mergeComponents } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import type { ModalSetup } from '../../dialogs/frame-options.js';
import type { Dialog } from '../../dialogs/types.js';
import { listAnswers } from '../engine/answers.js';
import { describeOutline } from '../engine/outline.js';
import { useWizardLabels } from '../labels.js';
import { previousStep, shownStep } from '../machine/state.js';
import type { Views, WizardFrameProps, WizardOptions } from '../options.js';
import { ControlsContext, type Controls } from './context.js';
import { failureOf } from './failure.js';
import { createStepHandle } from './step-handle.js';
import type { WizardConnection } from './use-wizard-engine.js';

/** Props of the component that shows a wizard: the built-in one, or the headless one. */
export interface SessionProps {
  connection: WizardConnection;
  options: WizardOptions & { dismissible?: boolean | undefined };
  /** The dialog of a modal wizard. */
  dialog?: Dialog<unknown>;
}

/** An engine's state, made ready to show. */
export interface Session {
  controls: Controls;
  /** The app's own frame, if it has one. */
  Frame: ComponentType<WizardFrameProps> | undefined;
  frameProps: Omit<WizardFrameProps, 'children'>;
  /** The step's component, with all that it needs. */
  stepElement: ReactElement | undefined;
  /** The React key of the step. */
  stepKey: string;
  /** Whether the step is the prerendered one. Under `<Suspense>`, a server would stream the fallback first. */
  isPrerendered: boolean;
  /** Whether the step stays in view under a failure, which it does unless it is behind a commit. */
  isStepEditable: boolean;
  progress: number | undefined;
  /** `false` until the user has turned to a wizard in the page. */
  takesFocus: boolean;
  /** What the modal around the wizard needs, if there is one. */
  modal: ModalSetup | undefined;
  /** The class for a wizard in the page. */
  className: string | undefined;
  /** Ends the wizard because a step has crashed. */
  onError(error: unknown): void;
}

/** Subscribes to an engine. */
export function useSession({ connection, options, dialog }: SessionProps): Session {
  const isModal = !!dialog;
  const { engine } = connection;
  const { dispatch } = engine;
  const view = useSyncExternalStore(engine.view.subscribe, engine.view.get, engine.view.get);
  const { generation, answerSource, prerendered } = view.screen;
  const step = shownStep(view.screen);
  const labels = useWizardLabels(options.labels);
  const views = mergeComponents<Views>(useConfigs());
  const Frame = options.frame ?? views.frame;
  // The built-in frame shows no answers, so a long wizard does not list them on every step.
  const answers = useMemo(() => listAnswers(Frame && answerSource), [Frame, answerSource]);
  const [memories] = useState(() => new Map<string, Controls['stepMemory']>());
  const stepMemory = memories.get(step?.key ?? '') ?? new Map<string, unknown>();
  memories.set(step?.key ?? '', stepMemory);

  const back = (): void =>
    dispatch({ type: 'wentBack', step: previousStep(engine.getState()), by: 'back' });
  const dismiss = (): void => connection.dismiss();
  const canGoBack = view.hasBack && !view.isWriting;
  const shared = { labels, canGoBack, back, dismiss };

  const handles = createStepHandle(connection, view, shared);
  const controls: Controls = {
    ...shared,
    handles,
    hasTitle: !!options.title,
    hasFailure: view.failed?.name === 'failed',
    hasBack: view.hasBack,
    // While a request is unanswered, Retry may fail for good, and Back cannot change what is sent.
    hasCancel: !view.isFinal && (isModal || options.dismissible !== false || view.isFailureInDoubt),
    canDismiss: connection.canDismiss(),
    stepMemory,
  };

  return {
    isPrerendered: !!prerendered,
    isStepEditable: view.isStepEditable,
    progress: view.progress,
    takesFocus: isModal || view.screen.hasMoved,
    modal: dialog && {
      dialog: {
        isOpen: dialog.isOpen,
        canDismiss: controls.canDismiss,
        dismiss: connection.dismiss,
      },
      options,
      role: 'dialog',
      ignoresBackdrop: true,
      labels: options.labels,
      name: labels.wizard,
    },
    className: isModal ? undefined : options.className,
    onError: (error) => dispatch({ type: 'ended', outcome: rejection(error) }),
    controls,
    Frame,
    frameProps: {
      ...shared,
      title: isModal ? undefined : options.title,
      outline: describeOutline(options.outline ?? [], view, dispatch),
      step: step && { id: step.id, index: step.index },
      answers,
      failure: failureOf(view, labels, dispatch),
      notices: view.notices.map((name) => labels[name]).filter(Boolean),
      isBusy: view.isBusy,
      isFinal: view.isFinal,
    },
    stepKey: `${generation} ${step?.key}`,
    stepElement: step && handles && (
      <ControlsContext.Provider value={controls}>
        <step.Component {...step.props} step={handles.step} />
      </ControlsContext.Provider>
    ),
  };
}
