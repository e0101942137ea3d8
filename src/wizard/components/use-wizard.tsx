'use client';

import { useContext, useEffect, useState, type ReactElement } from 'react';
import { rejection } from '../../core/outcome.js';
import { EntryContext } from '../../dialogs/context.js';
import type { Entry, Kind } from '../../dialogs/entry.js';
import { CUSTOM } from '../../dialogs/open-dialog.js';
import type { Opener } from '../../dialogs/store.js';
import type { Answer, Call, CallOptions, Dismissed } from '../../dialogs/types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import { Modal } from '../../ui/modal/modal.js';
import { withoutCallOptions } from '../../ui/views/stock-call.js';
import { createEngine } from '../engine/engine.js';
import type { FlowFunction, WizardOptions } from '../types.js';
import { checkWizard } from './check-wizard.js';
import { useLabels } from './context.js';
import { Session } from './session.js';
import { useDismiss } from './use-dismiss.js';

/** Runs a flow in a modal. Resolves with its result, or with `undefined` if it is dismissed. */
export type RunWizard = <Result, Throws extends boolean = false>(
  flow: FlowFunction<Result>,
  options?: WizardOptions & CallOptions<Throws>,
) => Call<
  Answer<Result> | Dismissed<Throws, undefined>,
  Omit<WizardOptions, 'persist'>,
  Answer<Result>
>;

/**
 * Returns a function that runs a wizard in a modal. A flow that returns nothing gives `true`.
 *
 * @example
 * const runWizard = useWizard();
 * const user = await runWizard(signUp, { title: 'Sign up' });
 */
export function useWizard(): RunWizard {
  return useOpener('useWizard', bindWizard);
}

function bindWizard(open: Opener): RunWizard {
  const kind: Kind = { ...CUSTOM, name: 'wizard' };
  return ((flow: FlowFunction, options: WizardOptions & CallOptions = {}) => {
    checkWizard(flow, options);
    return open(kind, WizardDialog, { ...withoutCallOptions(options), flow }, options);
  }) as RunWizard;
}

interface WizardDialogProps extends WizardOptions {
  flow: FlowFunction;
}

function WizardDialog({ flow, ...options }: WizardDialogProps): ReactElement {
  const entry = useContext(EntryContext).entry as Entry;
  const labels = useLabels(options.labels);
  const [engine] = useState(() => createEngine(flow, options.persist));
  const canDismiss = (): boolean => entry.dialog.canDismiss;
  const dismiss = useDismiss(engine, options.beforeDismiss, canDismiss);

  useEffect(() => {
    const { signal, resolve } = entry.dialog;
    if (signal.aborted) return;
    // Never removed: when the provider unmounts, the signal aborts after this effect's cleanup.
    signal.addEventListener('abort', () => engine.end(rejection(signal.reason)));
    engine.start({
      onWriting: entry.setWriting,
      onEnd: (outcome) =>
        outcome.status === 'resolved' ? resolve(outcome.value) : entry.end(outcome),
    });
  }, [engine, entry]);

  return (
    <Modal
      title={options.title}
      aria-label={options.title ? undefined : labels.wizard}
      className={options.className}
      dismissOnBackdrop={false}
      onDismiss={dismiss}
    >
      <Session
        engine={engine}
        options={options}
        isModal
        canDismiss={canDismiss}
        dismiss={dismiss}
      />
    </Modal>
  );
}
