'use client';

import { createContext, useContext } from 'react';
import { ConfigContext } from '../../dialogs/context.js';
import type { Step, WizardLabels, WizardOptions } from '../types.js';

/** What the stock parts of a wizard need to know. */
export interface Controls {
  step: Step<unknown> | undefined;
  labels: WizardLabels;
  /** Whether a heading is above the step's. */
  hasTitle: boolean;
  /** Whether Back belongs on screen, even if a commit has paused it. */
  hasBack: boolean;
  canGoBack: boolean;
  canDismiss: boolean;
  back(): void;
  dismiss(): void;
}

/** The nearest wizard's controls. */
export const ControlsContext = /* @__PURE__ */ createContext<Controls | null>(null);

const DEFAULT_LABELS: WizardLabels = {
  back: 'Back',
  next: 'Next',
  cancel: 'Cancel',
  retry: 'Retry',
  error: 'Something went wrong.',
  loading: 'Loading…',
  wizard: 'Steps',
  progress: 'Progress',
  done: 'done',
  skipped: 'skipped',
};

/** The wizard's own words, or else the provider's, or else the defaults. */
export function useLabels(own: WizardOptions['labels']): WizardLabels {
  const shared = useContext(ConfigContext).labels;
  const names = Object.keys(DEFAULT_LABELS) as (keyof WizardLabels)[];
  return Object.fromEntries(
    names.map((name) => [name, own?.[name] ?? shared?.[name] ?? DEFAULT_LABELS[name]]),
  ) as WizardLabels;
}
