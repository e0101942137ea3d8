import type { ComponentType, JSXElementConstructor, ReactNode } from 'react';
import type { Labels } from '../dialogs/labels.js';
import type { ActionContext, OwnProps, PropsAndOptions } from '../dialogs/types.js';
import type { Validator } from '../dialogs/view-types.js';

/** A step's handle on the wizard. Its functions act on this step and no other. */
export interface Step<T = void> {
  /** The id that the flow gave. */
  readonly id: string;
  /** How many steps came before this one on the path taken. */
  readonly index: number;
  /** What was last entered here. Use it to prefill: it is never submitted on the user's behalf. */
  readonly draft: T | undefined;
  /** Remembers unfinished input for Back and for a reload. Causes no render. */
  saveDraft(value: T): void;
  /** Validates `value`, then moves on. Ignored while busy. */
  next(value: T): void;
  /** Returns to the step before, if `canGoBack`. */
  back(): void;
  /** `false` on the first step, after a commit, and while a commit runs. */
  readonly canGoBack: boolean;
  /** Leaves the wizard, if `beforeDismiss` agrees. Can be passed straight to `onClick`. */
  dismiss(): void;
  /** Whether a validation, a load or a commit is running. */
  readonly isBusy: boolean;
  /** Why the last validation failed: an `Error`, which has `issues` if a schema found them. */
  readonly error: unknown;
}

/** The props that a step's component is given. `T` is its answer. */
export interface StepProps<T = void> {
  /** Answers the step, or leaves it. */
  step: Step<T>;
}

/** The part of Standard Schema (Zod, Valibot, ArkType) that a step needs. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** Options of `flow.step`. */
export interface StepOptions<T = unknown, Output = T> {
  /** A function that returns a message, or a schema, whose output becomes the answer. */
  validate?: Validator<T> | StandardSchema<Output> | undefined;
  /**
   * Never store this step's answer or draft. It is asked again after a reload.
   * @default false
   */
  secret?: boolean | undefined;
}

/** What a commit is given. */
export interface CommitContext extends ActionContext {
  /** The same on a retry and after a reload, and new once an earlier answer has changed. */
  idempotencyKey: string;
}

type StepAnswer<P> = P extends { step: Step<infer T> } ? T : never;

/**
 * What a wizard's function is given. Back and resume run that function again with the recorded
 * answers, so its side effects belong in `load` or `commit`. Await one operation at a time.
 */
export interface Flow {
  /** Shows a step, and resolves with its answer. */
  step<P, Output = StepAnswer<P>>(
    id: string,
    Component: JSXElementConstructor<P>,
    ...rest: PropsAndOptions<OwnProps<P, 'step'>, StepOptions<StepAnswer<P>, Output>>
  ): Promise<NoInfer<Output>>;
  /** Reads. The result is remembered until Back passes it. A failure shows with Retry. */
  load<T>(id: string, read: (context: ActionContext) => T | PromiseLike<T>): Promise<T>;
  /** Writes. It succeeds at most once, and Back cannot pass it. A failure shows with Retry. */
  commit<T>(id: string, write: (context: CommitContext) => T | PromiseLike<T>): Promise<T>;
  /** Aborts when this run is abandoned: on Back, a dismissal or a failure of the flow. */
  readonly signal: AbortSignal;
}

/** A wizard: a function that awaits its steps and returns the result. */
export type FlowFunction<Result = unknown> = (flow: Flow) => PromiseLike<Result>;

/** Where a wizard saves its progress. */
export interface PersistOptions {
  /** The storage key. Give each wizard, and each user, their own. */
  key: string;
  /** Raise it when the flow or the shape of an answer changes: other versions start afresh. */
  version: number;
  /** @default sessionStorage */
  storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> | undefined;
}

/** Options of a wizard, in a modal or in the page. */
export interface WizardOptions {
  /** The heading, and in a modal the wizard's accessible name. */
  title?: ReactNode;
  /** Replacements for the words that the wizard shows, on top of the provider's. */
  labels?: Partial<Labels> | undefined;
  /** The steps to show as progress, in order. */
  outline?: readonly { id: string; label: ReactNode }[] | undefined;
  /** Replaces the stock frame around the steps. */
  frame?: ComponentType<WizardFrameProps> | undefined;
  /** Asked when the user wants to leave. `false` keeps the wizard open. */
  beforeDismiss?: (() => boolean | PromiseLike<boolean>) | undefined;
  /** Saves answers and drafts, so that they survive a reload or an unmount. */
  persist?: PersistOptions | undefined;
  /** Added to the `<dialog>`, or in the page to the wizard's outermost element. */
  className?: string | undefined;
}

/** One entry of the outline, as a frame sees it. */
export interface OutlineItem {
  id: string;
  label: ReactNode;
  status: 'done' | 'current' | 'skipped' | 'upcoming';
  /** Returns to this step. Only there while that is allowed. */
  goTo: (() => void) | undefined;
}

/** What a wizard's frame is given. */
export interface WizardFrameProps {
  /** The title of a wizard in the page. A modal shows the title itself. */
  title: ReactNode;
  /** The outline, with each step's status. Empty if none was given. */
  outline: OutlineItem[];
  /** The step on screen, unless the wizard is still loading its first. */
  step: Pick<Step, 'id' | 'index'> | undefined;
  /** Whether a validation, a load or a commit is running. */
  isBusy: boolean;
  /** Whether `back` would do anything. */
  canGoBack: boolean;
  /** Returns to the step before. */
  back(): void;
  /** Leaves the wizard, if `beforeDismiss` agrees. */
  dismiss(): void;
  /** The wizard's words, with the defaults filled in. */
  labels: WizardLabels;
  /** The step, or else the loading state or a failure with its Retry. Always render it. */
  children: ReactNode;
}

/** The words that a wizard shows. */
export type WizardLabels = Omit<Labels, 'confirm' | 'ok' | 'requireText'>;
