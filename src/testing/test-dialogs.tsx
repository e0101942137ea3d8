'use client';

import { useContext, useEffect, useRef, type ReactElement } from 'react';
import { usageError } from '../core/usage.js';
import { EntryContext } from '../dialogs/context.js';
import type { Entry } from '../dialogs/entry.js';
import type {
  AlertOptions,
  ChoiceOptions,
  ConfirmOptions,
  PromptOptions,
} from '../dialogs/messages/types.js';
import type { ConfirmViewProps } from '../dialogs/messages/view-types.js';
import { ConfirmProvider, type ProviderProps } from '../dialogs/provider.js';
import type { Dialog } from '../dialogs/types.js';

/** An answer, or a function of the call's options that gives one. */
export type ScriptedAnswer<Options, Value> =
  Value | ((options: Options) => Value | PromiseLike<Value>);

/** How the user answers each kind of call. A call of a kind that is left out rejects. */
export interface DialogScript {
  /** `true` confirms, and `false` cancels. */
  confirm?: ScriptedAnswer<ConfirmOptions, boolean>;
  /** The text to enter, or `null` to cancel. */
  prompt?: ScriptedAnswer<PromptOptions, string | null>;
  /** Any value closes the alert. */
  alert?: ScriptedAnswer<AlertOptions, boolean | void>;
  /** The `value` of the choice to press, or `null` to cancel. */
  choice?: ScriptedAnswer<ChoiceOptions, NonNullable<unknown> | null>;
}

/** One call that was shown. */
export interface RecordedCall {
  kind: keyof DialogScript;
  /** The call's own options. A string argument is recorded as `{ title }`. */
  options: Record<string, unknown>;
  /** Why `validate` or `onConfirm` failed. The scripted user then cancels. */
  error?: unknown;
}

/** What {@link createTestDialogs} returns. */
export interface TestDialogs {
  /** A `ConfirmProvider` that answers from the script. Use it as Testing Library's `wrapper`. */
  readonly Provider: (props: ProviderProps) => ReactElement;
  /** The calls so far, in the order in which they were shown. */
  readonly calls: readonly RecordedCall[];
}

/** What the views of all four kinds are given. */
interface ScriptedViewProps
  extends
    Partial<Pick<ConfirmViewProps, 'guard' | 'requireText'>>,
    Partial<Pick<ChoiceOptions, 'choices'>> {
  dialog: Dialog<unknown>;
  accept(value?: unknown): void;
}

/**
 * Answers confirm, prompt, alert and choice from a script, without showing them. An answer runs
 * `validate` and `onConfirm`, as a user's would. Your own dialogs and wizards render as usual.
 *
 * @example
 * const dialogs = createTestDialogs({ confirm: true, prompt: 'Ann' });
 * render(<Files />, { wrapper: dialogs.Provider });
 * expect(dialogs.calls).toMatchObject([{ kind: 'confirm', options: { title: 'Delete?' } }]);
 */
export function createTestDialogs(script: DialogScript = {}): TestDialogs {
  const calls: RecordedCall[] = [];

  function ScriptedView(props: ScriptedViewProps): null {
    const { dialog, guard, requireText = '' } = props;
    const entry = useContext(EntryContext).entry as Entry;
    const recorded = useRef<RecordedCall>(undefined);
    const latest = useRef(props);

    useEffect(() => {
      latest.current = props;
      if (recorded.current && dialog.error) {
        recorded.current.error = dialog.error;
        dialog.dismiss();
      }
      if (recorded.current) return;
      if (guard && !guard.isMet) {
        guard.setText(requireText);
        return guard.setAcknowledged(true);
      }
      const call = { kind: entry.setup.kind.name, options: entry.props } as RecordedCall;
      calls.push((recorded.current = call));
      play(script, call, () => latest.current).catch(dialog.reject);
    });
    return null;
  }

  const components = {
    confirm: ScriptedView,
    prompt: ScriptedView,
    alert: ScriptedView,
    choice: ScriptedView,
  };
  return { calls, Provider: (props) => <ConfirmProvider {...props} components={components} /> };
}

/** Answers one call. It does so at once, inside the test's `act`, unless the script is async. */
async function play(
  script: DialogScript,
  { kind, options }: RecordedCall,
  readProps: () => ScriptedViewProps,
): Promise<void> {
  const name = `${kind} ${typeof options.title === 'string' ? `"${options.title}"` : 'call'}`;
  if (!(kind in script)) {
    throw usageError(`the ${name} has no scripted answer. Pass createTestDialogs({ ${kind}: … }).`);
  }
  const scripted: unknown = script[kind];
  const given: unknown = typeof scripted === 'function' ? scripted(options) : scripted;
  const answer =
    typeof (given as PromiseLike<unknown> | null)?.then === 'function' ? await given : given;

  const { dialog, accept, choices } = readProps();
  if (kind === 'alert') return accept();
  if (answer === null || (kind === 'confirm' && answer === false)) return dialog.dismiss();
  const isPossible =
    choices?.some(({ value }) => value === answer) ??
    typeof answer === (kind === 'prompt' ? 'string' : 'boolean');
  if (!isPossible)
    throw usageError(`the ${name} cannot be answered with ${String(answer)}. Fix the script.`);
  accept(answer);
}
