'use client';

import { useContext, useEffect, type ComponentType, type ReactElement } from 'react';
import { mergeComponents, requireView } from '../../dialogs/config.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry, Kind } from '../../dialogs/entry.js';
import type { FrameOptions } from '../../dialogs/messages/types.js';
import { CUSTOM, withoutCallOptions, type Opener } from '../../dialogs/opener.js';
import type { DialogRequest } from '../../dialogs/store.js';
import type { Answer, Call, CallOptions, DialogProps, Dismissed } from '../../dialogs/types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import type { InputFor, Views, WizardOptions } from '../options.js';
import { checkStorage } from '../saved/check-persist.js';
import type { FlowFunction } from '../types.js';
import { checkWizard } from './check-wizard.js';
import { HeadlessSession, type AdapterViews } from './session.js';
import type { SessionProps } from './use-session.js';
import { useWizardEngine } from './use-wizard-engine.js';

type RunOptions<Throws extends boolean, Input> = WizardOptions<Input> &
  Omit<FrameOptions, keyof WizardOptions> &
  CallOptions<Throws>;

/** Runs a flow in a modal. Resolves with its result, or with `undefined` if it is dismissed. */
export type RunWizard = <Result, Throws extends boolean = false, Input = unknown>(
  flow: FlowFunction<Result, Input>,
  ...options: undefined extends Input
    ? [options?: RunOptions<Throws, Input>]
    : [options: RunOptions<Throws, Input> & InputFor<Input>]
) => Call<
  Answer<Result> | Dismissed<Throws, undefined>,
  Omit<WizardOptions<Input>, 'persist'> & Omit<FrameOptions, keyof WizardOptions>,
  Answer<Result>
>;

interface WizardDialogProps extends WizardOptions, DialogProps<unknown> {
  flow: FlowFunction;
  Session: ComponentType<SessionProps>;
}

/**
 * Returns a function that runs a wizard in `components.modal`, with `components.frame` around its
 * steps. A flow that returns nothing gives `true`.
 *
 * @example
 * const runWizard = useWizard();
 * const user = await runWizard(signUp, { title: 'Sign up' });
 */
export function useWizard(): RunWizard {
  return useOpener('useWizard', (opener) => bindWizard(opener, HeadlessSession, requireViews));
}

function requireViews(views: Views & AdapterViews, options: WizardOptions): void {
  requireView(views.modal, 'modal');
  if (!views.wizard) requireView(options.frame ?? views.frame, 'frame');
}

/** Builds the function that `useWizard` returns. */
export function bindWizard(
  { open, store }: Opener,
  Session: WizardDialogProps['Session'],
  checkViews?: (views: Views & AdapterViews, options: WizardOptions) => void,
): RunWizard {
  const kind: Kind = { ...CUSTOM, name: 'wizard' };
  return ((flow: FlowFunction, options: WizardOptions & CallOptions = {}) => {
    checkWizard(flow, options);
    checkStorage(options.persist);
    checkViews?.(mergeComponents(store.configs ?? []), options);
    const props = { ...withoutCallOptions(options), flow, Session };
    return open({ kind, Component: WizardDialog as DialogRequest['Component'], props, options });
  }) as RunWizard;
}

function WizardDialog({ dialog, Session, ...options }: WizardDialogProps): ReactElement {
  const entry = useContext(EntryContext).entry as Entry;
  const connection = useWizardEngine(options, { isInterruptible: entry.setup.interruptible });
  const { engine } = connection;

  useEffect(() => {
    if (!entry.isOpen) return;
    // Never taken back: when the provider unmounts, the dialog ends after this effect's cleanup.
    entry.runner = {
      interrupt: (dismiss, mustWait) => engine.dispatch({ type: 'interrupted', dismiss, mustWait }),
      end(outcome) {
        const isFromOutside = engine.getState().phase.name !== 'finished';
        engine.dispatch({ type: 'ended', outcome });
        if (isFromOutside) engine.abortFlow();
      },
    };
    connection.start({
      onWriting: entry.setWriting,
      onEnd: entry.end,
      runInside: entry.setup.runInside,
    });
  }, [connection, engine, entry]);

  return <Session connection={connection} options={options} dialog={dialog} />;
}
