import type { ComponentType, ReactNode } from 'react';
import type { ActionErrorOptions } from '../dialogs/config.js';
import type { DialogViews } from '../dialogs/messages/view-types.js';
import type { Labels, WizardLabels } from './labels.js';
import type { Step } from './types.js';
import type { WizardEvent } from './wizard-event.js';

/** Where progress is kept. Each function may return a promise. */
export interface WizardStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** Where a wizard saves its progress. */
export interface PersistOptions {
  /** The storage key. Give each wizard, and each user, their own. A new key starts a new wizard. */
  key: string;
  /** Raise it when the flow or the shape of an answer changes. */
  version: number;
  /**
   * Is given the drafts of an older version by step id, and returns the drafts to prefill. The user
   * goes through the steps again. Without it, an older version's progress is dropped.
   */
  migrate?:
    | ((saved: {
        version: number;
        drafts: Record<string, unknown>;
      }) => Record<string, unknown> | undefined)
    | undefined;
  /** @default sessionStorage */
  storage?: WizardStorage | undefined;
}

/** What `onStepChange` is told. */
export interface StepChange {
  /** How many steps came before this one. */
  index: number;
  /** `false` only if the user moved inside the wizard, which deserves a new history entry. */
  replace: boolean;
}

/** Options of a wizard, in a modal or in the page. */
export interface WizardOptions<Input = unknown> {
  /** The heading, and in a modal the wizard's accessible name. */
  title?: ReactNode;
  /** What the flow reads as `flow.input`. It stays up to date. */
  input?: Input;
  /** Replacements for the words that the wizard shows, on top of the provider's. */
  labels?: Partial<Labels> | undefined;
  /** The steps or scopes to show as progress, in order. */
  outline?: readonly { id: string; label: ReactNode }[] | undefined;
  /** What surrounds the steps. @default the provider's `components.frame` */
  frame?: ComponentType<WizardFrameProps> | undefined;
  /** Returns what the user reads about a failure. @default the provider's `formatError` */
  formatError?: ActionErrorOptions['formatError'];
  /** Asked when the user wants to leave. `false` keeps the wizard open. */
  beforeDismiss?: (() => boolean | PromiseLike<boolean>) | undefined;
  /** Saves answers and drafts, so that they survive a reload or an unmount. */
  persist?: PersistOptions | undefined;
  /** The step that the URL names. Whenever it changes, the wizard goes there, as far as it may. */
  stepId?: string | undefined;
  /** Reports each step that shows, and the step on screen after a `stepId` that was refused. */
  onStepChange?: ((id: string, change: StepChange) => void) | undefined;
  /** Reports what happens in the wizard, for analytics. */
  onEvent?: ((event: WizardEvent) => void) | undefined;
  /** Added to the `<dialog>`, or in the page to the wizard's outermost element. */
  className?: string | undefined;
}

/** Makes `input` required if the flow needs one. */
export type InputFor<Input> = undefined extends Input ? unknown : { input: Input };

/** One entry of the outline, as a frame sees it. */
export interface OutlineItem {
  id: string;
  label: ReactNode;
  status: 'done' | 'current' | 'skipped' | 'upcoming';
  /** Goes to this step. It is there only while that is allowed. */
  goTo: (() => void) | undefined;
}

/** A load, a commit or the reading of saved progress, which has failed and waits for Retry. */
export interface WizardFailure {
  /** What was thrown. It is `undefined` if nothing went wrong and the wizard only waits. */
  error: unknown;
  /** What to show the user, after `formatError`. */
  message: ReactNode;
  /** Runs the load or the commit again, or reads the saved progress again. */
  retry(this: void): void;
  /** Starts afresh and saves nothing. It is there only if the saved progress could not be read. */
  continueWithoutSaving?: (() => void) | undefined;
}

/** What a wizard's frame is given. */
export interface WizardFrameProps {
  /** The title of a wizard in the page. A modal shows the title itself. */
  title: ReactNode;
  /** The outline, with each step's status. Empty if none was given. */
  outline: OutlineItem[];
  /** The step on screen, unless the wizard is still loading its first. */
  step: Pick<Step, 'id' | 'index'> | undefined;
  /**
   * The answers of the steps before the one on screen, by id. A secret step is left out, and so is
   * an answer that contains a password.
   */
  answers: Readonly<Record<string, unknown>>;
  /** A load or a commit that has failed. In the headless entry, it is for the frame to show. */
  failure: WizardFailure | undefined;
  /**
   * What the user has to know, such as that a request may have gone through. In the headless entry,
   * it is for the frame to show.
   */
  notices: ReactNode[];
  /** Whether a validation, a load or a commit is running. */
  isBusy: boolean;
  /** Whether the step is the success screen, which has no Cancel. */
  isFinal: boolean;
  /** Whether `back` would do anything. */
  canGoBack: boolean;
  /** Returns to the step before. */
  back(this: void): void;
  /** Leaves the wizard, if `beforeDismiss` agrees. */
  dismiss(this: void): void;
  /** The wizard's words, with the defaults filled in. */
  labels: WizardLabels;
  /**
   * The step. In the root entry, it may instead be the loading state or a failure with its Retry.
   * Always render it.
   */
  children: ReactNode;
}

/** Props of the `progress` part. */
export interface ProgressPartProps {
  /** The accessible name of the list. */
  label: string;
  /** `statusLabel` is for screen readers, and is there for a done or a skipped step. */
  items: (OutlineItem & { statusLabel: string | undefined })[];
}

/** Your own parts and views. */
export interface Views extends DialogViews {
  /** A wizard's outline. */
  progress?: ComponentType<ProgressPartProps> | undefined;
  /** The default for a wizard's `frame` option. */
  frame?: ComponentType<WizardFrameProps> | undefined;
}
