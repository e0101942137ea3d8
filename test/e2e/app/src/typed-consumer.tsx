// The documented ways to pass our functions around, for typescript-eslint's type-checked rules.
import {
  createDeferred,
  createDeferredMap,
  createDeferredQueue,
  Modal,
  useConfirm,
  useDeferred,
  usePendingDialogs,
  type ChoiceViewProps,
  type ConfirmViewProps,
  type DialogProps,
  type Flow,
  type ModalViewProps,
  type StepProps,
  type WizardFrameProps,
} from 'react-deferred-ui';

export const { resolve, reject, adopt, work, callback } = createDeferred();
export const { wait, rejectAll } = createDeferredMap<number, string>();
export const { put, take, close } = createDeferredQueue<number>();

export function useEverything() {
  const { start, dismiss, request } = useDeferred();
  const call = useConfirm()('Sure?');
  const [first] = usePendingDialogs();
  return [start, dismiss, request?.resolve, call.dismiss, call.update, call.resolve, first.dismiss];
}

export const Own = ({ dialog }: DialogProps) => (
  <Modal onDismiss={dialog.dismiss}>
    <button onClick={dialog.dismiss} />
  </Modal>
);

const Step = ({ step: { back, next, pause } }: StepProps) => (
  <button onClick={back} onBlur={pause} onFocus={() => next()} />
);

export async function flow({ step, load, commit, scope }: Flow) {
  await step('a', Step);
  await scope('b').step('a', Step);
  return [await load('c', () => 1), await commit('d', () => 2)];
}

export const fromConfirm = ({ accept }: ConfirmViewProps) => accept;
export const fromChoice = ({ accept }: ChoiceViewProps) => accept;
export const fromModal = ({ onDismiss }: ModalViewProps) => onDismiss;
export const fromFrame = ({ back, dismiss, failure }: WizardFrameProps) => [
  back,
  dismiss,
  failure?.retry,
];
