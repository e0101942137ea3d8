'use client';

import { createContext } from 'react';
import type { WizardLabels } from '../labels.js';
import type { StepHandles } from './step-handle.js';

/** What the parts of a wizard need to know. */
export interface Controls {
  handles: StepHandles | undefined;
  labels: WizardLabels;
  /** Whether a heading is above the step's. */
  hasTitle: boolean;
  /** Whether a failure shows, whose buttons take the place of the step's. */
  hasFailure: boolean;
  /** Whether Back belongs on screen, even if a commit has paused it. */
  hasBack: boolean;
  canGoBack: boolean;
  canDismiss: boolean;
  hasCancel: boolean;
  /** What the step's view wants to find again when the user returns to it. It is never stored. */
  stepMemory: Map<string, unknown>;
  back(): void;
  dismiss(): void;
}

/** The nearest wizard's controls. */
export const ControlsContext = /* @__PURE__ */ createContext<Controls | null>(null);
