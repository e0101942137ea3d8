'use client';

import { Suspense, useSyncExternalStore, type ComponentType, type ReactElement } from 'react';
import { rejection } from '../../core/outcome.js';
import { Boundary } from '../../dialogs/boundary.js';
import { Button } from '../../ui/parts.js';
import type { Engine } from '../engine/engine.js';
import { describeOutline, previousStep, type WizardState } from '../engine/state.js';
import type { Step, StepProps, WizardOptions } from '../types.js';
import { Actions } from './actions.js';
import { ControlsContext, useLabels, type Controls } from './context.js';
import { StockFrame } from './frame.js';
import { Screen } from './screen.js';

interface SessionProps {
  engine: Engine;
  options: WizardOptions;
  isModal: boolean;
  /** Whether the user may leave now. It changes only with the engine's state. */
  canDismiss(): boolean;
  dismiss(): void;
}

/** Shows an engine's state, in a modal or in the page. */
export function Session(props: SessionProps): ReactElement {
  const { engine, options, isModal } = props;
  const state = useSyncExternalStore(engine.state.subscribe, engine.state.get, engine.state.get);
  const { step, failure } = state;
  const labels = useLabels(options.labels);
  const takesFocus = isModal || state.hasMoved;
  const hasBack = !!previousStep(state);
  const controls: Controls = {
    step: undefined,
    labels,
    hasTitle: !!options.title,
    hasBack,
    canGoBack: hasBack && !state.isWriting,
    canDismiss: props.canDismiss(),
    back: engine.back,
    dismiss: () => props.dismiss(),
  };
  controls.step = handleOf(engine, state, controls);

  const Frame = options.frame ?? StockFrame;
  const Component = step?.Component as ComponentType<StepProps<unknown>>;
  const loading = (
    <Screen takesFocus={takesFocus}>
      <p role="status" className="rdu-loading">
        {labels.loading}
      </p>
      <Actions controls={controls} />
    </Screen>
  );

  return (
    <div className={`rdu-wizard ${(!isModal && options.className) || ''}`.trim()}>
      <Boundary onError={(error) => engine.end(rejection(error))}>
        <Frame
          title={isModal ? undefined : options.title}
          outline={describeOutline(options.outline ?? [], state, engine.returnTo)}
          step={step && { id: step.id, index: step.index }}
          isBusy={state.isBusy}
          canGoBack={controls.canGoBack}
          back={controls.back}
          dismiss={controls.dismiss}
          labels={labels}
        >
          {step && controls.step && (
            // Only around a step: React 18 fails to hydrate a boundary that is updated at once.
            <Suspense key={step.key} fallback={loading}>
              {/* It stays mounted under a failure, so that Back finds it as it was. */}
              <Screen takesFocus={takesFocus} isHidden={!!failure}>
                <ControlsContext.Provider value={controls}>
                  <Component {...step.props} step={controls.step} />
                </ControlsContext.Provider>
              </Screen>
            </Suspense>
          )}
          {!step && !failure && loading}
          {failure && (
            <Screen takesFocus={takesFocus}>
              <Actions controls={controls} error={failure.error || true}>
                <Button variant="primary" autoFocus={takesFocus} onClick={engine.retry}>
                  {labels.retry}
                </Button>
              </Actions>
            </Screen>
          )}
        </Frame>
      </Boundary>
    </div>
  );
}

function handleOf(
  engine: Engine,
  { step, isBusy, error }: WizardState,
  { canGoBack, dismiss }: Controls,
): Step<unknown> | undefined {
  const ifShown = (act: () => void) => (): void => {
    if (engine.state.get().step === step) act();
  };
  return (
    step && {
      id: step.id,
      index: step.index,
      get draft() {
        return engine.draftOf(step);
      },
      saveDraft: (value) => engine.saveDraft(step, value),
      next: (value) => engine.next(step, value),
      back: ifShown(engine.back),
      canGoBack,
      dismiss: ifShown(dismiss),
      isBusy,
      error,
    }
  );
}
