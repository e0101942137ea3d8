import { lazy, memo } from 'react';
import {
  ConfirmProvider,
  createDialogs,
  Modal,
  Wizard,
  type DialogProps,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';

const dialogs = createDialogs();
const Pick = ({ dialog, label }: DialogProps<number> & { label: string }) => (
  <Modal title={label} onDismiss={dialog.dismiss} />
);
const Name = ({ step }: StepProps<string>) => <button onClick={() => step.next('')} />;
const Lazy = lazy(async () => ({ default: Pick }));
const flow = ({ step }: Flow) => step('name', Name);

export const answers: Promise<number | undefined>[] = [
  dialogs.open(Lazy, { label: '' }),
  dialogs.open(memo(Pick), { label: '' }),
];
// @ts-expect-error -- the props are missing
dialogs.open(Lazy);

export const app = (
  <ConfirmProvider dialogs={dialogs}>
    <Wizard flow={flow} onComplete={(name) => name.trim()} />
  </ConfirmProvider>
);
