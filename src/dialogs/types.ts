import type { JSXElementConstructor, ReactNode } from 'react';
import type { OutcomePromise } from '../core/outcome-promise.js';
import type { WaitOptions } from '../core/wait-options.js';

/** Options that every dialog call takes. */
export interface CallOptions<Throws extends boolean = boolean> extends WaitOptions {
  /**
   * Wait for earlier queued calls, instead of stacking on top at once.
   * @default false
   */
  queue?: boolean | undefined;
  /** Join the pending call that has this key: one dialog, and one answer for all. */
  key?: string | undefined;
  /**
   * Let the user dismiss while an action runs, which aborts the action's signal.
   * @default false
   */
  interruptible?: boolean | undefined;
  /**
   * Outlive the calling component, or with the provider's `pageKey` the page.
   * @default false
   */
  keepOnUnmount?: boolean | undefined;
  /**
   * Reject with a `DismissedError` on a dismissal, instead of resolving with "no".
   * @default false
   */
  throwOnDismiss?: Throws | undefined;
}

/** The promise of a dialog's answer, and the caller's handle on the dialog. */
export type Call<Result, Props = object, Value = NonNullable<Result>> = OutcomePromise<
  Result,
  Value
> & {
  /** Resolves after the exit animation, or with the call if the dialog was never shown. */
  readonly closed: Promise<void>;
  /** Merges `props` into the dialog's. Does nothing once the call has settled. */
  update(this: void, props: Partial<Props>): void;
  /** Answers the dialog, for every call that shares it, even while an action runs. */
  resolve(this: void, value: Value): void;
  /** Dismisses this call with the reason `'abort'`, even while an action runs. */
  dismiss(this: void): void;
};

/** What an action, a read or a validation is given. */
export interface ActionContext {
  /** Aborts when nobody wants the result any more. */
  signal: AbortSignal;
}

/** What a write or a load is given. */
export interface ProgressContext extends ActionContext {
  /** Shows how far the work has got, from 0 to 1. Call it as often as you like. */
  setProgress(this: void, fraction: number): void;
}

/** Returns a message if the value is wrong, and nothing if it is fine. May be async. */
export type Validator<T> = (value: T, context: ActionContext) => Verdict | PromiseLike<Verdict>;

/** A message, or nothing. */
export type Verdict = string | null | undefined | false | void;

/** A dialog's handle on its own call. Its functions keep their identity. */
export interface Dialog<T = true> {
  /** Answers the call. Without a value the answer is `true`, so it never looks like a dismissal. */
  resolve(this: void, ...answer: true extends T ? [value?: T] : [value: T]): void;
  /** Fails the call. */
  reject(this: void, error: unknown): void;
  /**
   * Ends the call with "no", if `canDismiss` and if the frame's `beforeDismiss` agrees. Anything but a `DismissReason` counts as `'cancel'`,
   * so it can be passed straight to `onClick`.
   */
  dismiss(this: void, reason?: unknown): void;
  /**
   * Runs `action` with `isBusy` set, and answers with its result. If it fails, the dialog stays
   * open with `error` and `errorMessage` set, which your component shows. Ignored while busy.
   */
  submit(
    this: void,
    action: (context: ProgressContext) => Submitted<T> | PromiseLike<Submitted<T>>,
  ): void;
  /** `false` while the dialog is leaving. */
  readonly isOpen: boolean;
  /** Whether a submit is running. */
  readonly isBusy: boolean;
  /** `false` while an action runs that the user may not interrupt. */
  readonly canDismiss: boolean;
  /** What the running action last gave to `setProgress`. */
  readonly progress?: number | undefined;
  /** Why the last submit failed. */
  readonly error: unknown;
  /** What to show the user about `error`, after the provider's `formatError`. */
  readonly errorMessage: ReactNode;
  /** Aborts when the dialog ends without an answer. */
  readonly signal: AbortSignal;
}

type Submitted<T> = true extends T ? T | void : T;

/**
 * The props that a dialog component is given. `T` is its answer.
 *
 * @example
 * function PickColor({ dialog }: DialogProps<string>) {
 *   return <Modal title="Pick"><button onClick={() => dialog.resolve('red')}>Red</button></Modal>;
 * }
 */
export interface DialogProps<T = true> {
  /** Answers, fails or dismisses the call. */
  dialog: Dialog<T>;
}

/** An answer as the caller sees it: `undefined` stands for a dismissal, so it becomes `true`. */
export type Answer<T> = T extends void ? true : T;

/** `No`, unless the call throws on a dismissal. */
export type Dismissed<Throws extends boolean, No> = Throws extends true ? never : No;

/** A component's props without the one that we supply. */
export type OwnProps<P, Ours extends string> = P extends unknown ? Omit<P, Ours> : never;

/** The type `{}` takes any object, so options would slip in where a component has no props. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse an interface
type NoOptions<Options> = Record<string, any> & { [Name in keyof Options]?: never };

/** `P` is still unknown while TypeScript infers it from a call such as `memo(Foo)`. */
type OptionalProps<P, Props, Options> = unknown extends P
  ? Props
  : [Props extends unknown ? keyof Props : never] extends [never]
    ? NoOptions<Options>
    : Props;

/** Props and options, where the props may be left out only if none is required. */
export type PropsAndOptions<P, Ours extends string, Options> =
  Record<never, never> extends OwnProps<P, Ours>
    ? [props?: OptionalProps<P, OwnProps<P, Ours>, Options>, options?: Options]
    : [props: OwnProps<P, Ours>, options?: Options];

type AnswerOf<P> = P extends { dialog: Dialog<infer T> } ? Answer<T> : never;

/** Opens a component as a dialog. Resolves with its answer, or `undefined` if it is dismissed. */
export type OpenDialog = <P, Throws extends boolean = false>(
  Component: JSXElementConstructor<P>,
  ...rest: PropsAndOptions<P, 'dialog', CallOptions<Throws>>
) => Call<AnswerOf<P> | Dismissed<Throws, undefined>, OwnProps<P, 'dialog'>, AnswerOf<P>>;
