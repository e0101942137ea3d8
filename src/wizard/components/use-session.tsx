'use client';

import { useState, useSyncExternalStore, type ComponentType, type ReactElement } from 'react';
import { dismissal } from '../../core/outcome.js';
import { merged } from '../../dialogs/config.js';
import { useConfigs } from '../../dialogs/context.js';
import { fieldErrorsOf } from '../../dialogs/validation.js';
import type { Journey } from '../engine/journey.js';
import { draftOf } from '../engine/jump.js';
import { edit, returnTo } from '../engine/navigation.js';
import {
  describeOutline,
  isFinal,
  mayReturnTo,
  previousStep,
  type WizardState,
} from '../engine/state.js';
import { saveDraft, submit } from '../engine/steps.js';
import { retry } from '../engine/tasks.js';
import { useLabels } from '../labels.js';
import type { Views, WizardFrameProps, WizardOptions } from '../options.js';
import type { Step } from '../types.js';
import { ControlsContext, type Controls } from './context.js';
import type { Wiring } from './use-wizard-engine.js';

/** Props of the component that shows a wizard: the built-in one, or the headless one. */
export interface SessionProps {
  wiring: Wiring;
  options: WizardOptions;
  isModal: boolean;
}

/** An engine's state, made ready to show. */
interface Session {
  state: WizardState;
  controls: Controls;
  /** The app's own frame, if it has one. */
  Frame: ComponentType<WizardFrameProps> | undefined;
  frameProps: Omit<WizardFrameProps, 'children'>;
  /** The step's component, with all that it needs. */
  stepElement: ReactElement | undefined;
}

/** Subscribes to an engine. */
export function useSession({ wiring, options, isModal }: SessionProps): Session {
  const { engine } = wiring;
  const state = useSyncExternalStore(engine.state.subscribe, engine.state.get, engine.state.get);
  const { step, failure, fixed, isBusy } = state;
  const labels = useLabels(options.labels);
  const views = merged<Views>(useConfigs(), 'components');
  const [keepsakes] = useState(() => new Map<string, Controls['keepsakes']>());
  const ownKeepsakes = keepsakes.get(step?.key ?? '') ?? new Map<string, unknown>();
  keepsakes.set(step?.key ?? '', ownKeepsakes);

  function act(action: (journey: Journey) => void): void {
    if (engine.journey) action(engine.journey);
  }
  const back = (): void => act((journey) => returnTo(journey, previousStep(engine.state.get())));
  const dismiss = (): void => wiring.dismiss();
  const canGoBack = mayReturnTo(state, previousStep(state));
  const shared = { labels, canGoBack, isFinal: isFinal(state), back, dismiss };

  const handle = handleOf(wiring, state, shared);
  const controls: Controls = {
    ...shared,
    step: handle,
    hasTitle: !!options.title,
    hasBack: mayReturnTo({ fixed }, previousStep(state)),
    canDismiss: wiring.canDismiss(),
    keepsakes: ownKeepsakes,
  };

  return {
    state,
    controls,
    Frame: options.frame ?? views.frame,
    frameProps: {
      ...shared,
      title: isModal ? undefined : options.title,
      outline: describeOutline(options.outline ?? [], state, (place) =>
        act((journey) => returnTo(journey, place)),
      ),
      step: step && { id: step.id, index: step.index },
      failure: failure && {
        error: failure.error,
        message: failure.message,
        retry: () => act(retry),
      },
      isBusy,
    },
    stepElement: step && handle && (
      <ControlsContext.Provider value={controls}>
        <step.Component {...step.props} step={handle} />
      </ControlsContext.Provider>
    ),
  };
}

function handleOf(
  { engine, canDismiss }: Wiring,
  { step, turn, isBusy, error }: WizardState,
  { canGoBack, back, dismiss }: Pick<Controls, 'canGoBack' | 'back' | 'dismiss'>,
): Step<unknown> | undefined {
  if (!step) return undefined;
  const progress = engine.journey?.progress;

  function ifShown(action: (journey: Journey) => void): void {
    if (engine.journey && engine.state.get().turn === turn) action(engine.journey);
  }

  function pause(): void {
    if (isFinal(engine.state.get())) dismiss();
    else if (canDismiss()) engine.end(dismissal('abort'));
  }

  return {
    id: step.id,
    index: step.index,
    get draft() {
      return progress && draftOf(progress, step);
    },
    saveDraft: (value) => ifShown((journey) => saveDraft(journey, value)),
    next: (value) => ifShown((journey) => submit(journey, value)),
    back: () => ifShown(back),
    canGoBack,
    edit: (id) => ifShown((journey) => edit(journey, id)),
    dismiss: () => ifShown(dismiss),
    pause: () => ifShown(pause),
    isBusy,
    error,
    errorMessage: error && engine.journey?.describeError(error),
    fieldErrors: fieldErrorsOf(error),
  };
}
