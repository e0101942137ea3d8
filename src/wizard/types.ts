import type { JSXElementConstructor, ReactNode } from 'react';
import type { ActionContext, ProgressContext, PropsAndOptions } from '../dialogs/types.js';
import type {
  FieldErrors,
  FormValidator,
  SchemaIssue,
  StandardSchema,
} from '../dialogs/validation.js';

/** What is wrong with a step's answer. */
export interface StepProblem extends Error {
  /** What a schema found. */
  readonly issues?: readonly SchemaIssue[];
}

/** A step's handle on the wizard. Its functions act on this step and no other. */
export interface Step<T = void> {
  /** The id that the flow gave, after the names of its scopes. */
  readonly id: string;
  /** How many steps came before this one on the path taken. */
  readonly index: number;
  /** What was last entered here, or else the step's `initial`. Use it to prefill. */
  readonly draft: T | undefined;
  /**
   * Remembers unfinished input for Back and for a reload, without a render. If it differs from an
   * answer that is being validated or loaded for, that answer is dropped.
   */
  saveDraft(this: void, value: T): void;
  /** Validates `value`, then moves on. Ignored while busy. */
  next(this: void, value: T): void;
  /** Returns to the step before, if `canGoBack`. */
  back(this: void): void;
  /** `false` on the first step, after a commit, and while a commit runs. */
  readonly canGoBack: boolean;
  /** Shows the earlier step `id`, whose Next comes back here. It cannot pass a commit. */
  edit(this: void, id: string): void;
  /** Leaves the wizard, if `beforeDismiss` agrees. Can be passed straight to `onClick`. */
  dismiss(this: void): void;
  /**
   * Saves the progress, and leaves with the reason `'abort'`. `beforeDismiss` is not asked. If saving
   * fails or stalls, the wizard stays and says so, and a second call leaves.
   */
  pause(this: void): void;
  /** Whether the last attempt to save the progress has failed. */
  readonly hasSaveFailed: boolean;
  /** Whether a validation, a load or a commit is running. */
  readonly isBusy: boolean;
  /** What the running load, commit or `submit` last gave to `setProgress`. */
  readonly progress?: number | undefined;
  /** Why the last validation failed, or the `StepError` that led here. */
  readonly error: StepProblem | undefined;
  /** What to show the user about `error`. */
  readonly errorMessage: ReactNode;
  /** The messages in `error` that belong to a field. */
  readonly fieldErrors: FieldErrors;
}

/** The props that a step's component is given. `T` is its answer. */
export interface StepProps<T = void> {
  /** Answers the step, or leaves it. */
  step: Step<T>;
}

/** Options of `flow.step`. */
export interface StepOptions<T = unknown, Output = T, Result = unknown> {
  /**
   * A function that returns a message, a message for each wrong field, or nothing. Or a schema,
   * whose output becomes the answer.
   */
  validate?: FormValidator<T> | StandardSchema<Output> | undefined;
  /**
   * A write that may be repeated, such as sending a code. It runs after validation, each time the
   * user submits the step. Its result is the answer, or else the value. Back may pass it.
   */
  submit?:
    | ((value: NoInfer<Output>, context: ProgressContext) => Result | PromiseLike<Result>)
    | undefined;
  /**
   * Never store this step's answer or draft. It is asked again after a reload, unless
   * its `submit` has given a result that does not contain the secret.
   * @default false
   */
  secret?: boolean | undefined;
  /** `step.draft` until the user has one. A jump to `stepId` may take it for the answer. */
  initial?: T | undefined;
  /**
   * Marks the success screen. It has no Cancel or Back, saved progress is erased when it shows,
   * and however it is left, the flow goes on. Escape gives the answer `undefined`.
   * @default false
   */
  final?: boolean | undefined;
}

/** What a commit is given. */
export interface CommitContext extends ActionContext {
  /** Send it to your server. It changes only after a refusal. */
  idempotencyKey: string;
}

/** Options of `flow.load`. */
export interface LoadOptions {
  /**
   * Run again on every resume, unless a finished commit or a redirect lies after this load.
   * @default false
   */
  refresh?: boolean | undefined;
}

/** Options of `flow.commit`. */
export interface CommitOptions {
  /**
   * Only a `StepError` counts as a refusal, and the next press after one gets a new key. After any
   * other error the key is kept, and the user is warned. Use it for every payment.
   * @default false
   */
  strict?: boolean | undefined;
  /**
   * Whether the request may have succeeded despite `error`. If so, its key is kept whatever the user
   * changes. It is not asked with `strict`.
   * @default true for network errors, timeouts, unreadable replies, 408, statuses from 500 up, and masked server errors
   */
  isUncertain?: ((error: unknown) => boolean) | undefined;
}

/**
 * Where `flow.redirect` goes: an http or https URL, or a function that leaves the page. If the
 * function gives `true`, the page was not left, and the flow goes on at once.
 */
export type RedirectTarget = string | ((context: ActionContext) => unknown);

/** A step's answer: the result of its `submit`, or else its validated value. */
type StepResult<Output, Result> = Result extends void ? Output : Result;

type StepAnswer<P> = P extends { step: Step<infer T> } ? T : never;

/**
 * What a wizard's function is given. Back and resume run that function again with the recorded
 * answers, so its side effects belong in `load` or `commit`. Await one operation at a time.
 */
export interface Flow<Input = unknown> {
  /** Shows a step, and resolves with its answer. */
  step<P, Output = StepAnswer<P>, Result = void, Final extends boolean = false>(
    this: void,
    id: string,
    Component: JSXElementConstructor<P>,
    ...rest: PropsAndOptions<
      P,
      'step',
      StepOptions<StepAnswer<P>, Output, Result> & { final?: Final | undefined }
    >
  ): Promise<NoInfer<StepResult<Output, Result> | ([Final] extends [true] ? undefined : never)>>;
  /** Reads. The result is remembered until Back passes it. A failure shows with Retry. */
  load<T>(
    this: void,
    id: string,
    read: (context: ProgressContext) => T | PromiseLike<T>,
    options?: LoadOptions,
  ): Promise<T>;
  /** Writes. It succeeds at most once, and Back cannot pass it. A failure shows with Retry. */
  commit<T>(
    this: void,
    id: string,
    write: (context: CommitContext & ProgressContext) => T | PromiseLike<T>,
    options?: CommitOptions,
  ): Promise<T>;
  /**
   * Saves the progress and leaves the page, for a bank or a sign-in. It resolves when the wizard next
   * resumes, however the user came back, so ask your server what happened. It needs `persist`.
   */
  redirect(this: void, id: string, to: RedirectTarget): Promise<void>;
  /** A flow whose ids begin with `name/`. As a React key does, it keeps drafts with their owner. */
  scope(this: void, name: string): Flow<Input>;
  /** The wizard's latest `input` option. */
  readonly input: Input;
  /** Aborts when this run is abandoned: on Back, a dismissal or a failure of the flow. */
  readonly signal: AbortSignal;
}

/** A wizard: a function that awaits its steps and returns the result. */
export type FlowFunction<Result = unknown, Input = unknown> = (
  flow: Flow<Input>,
) => PromiseLike<Result>;
