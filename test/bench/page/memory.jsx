import { flushSync } from 'react-dom';
import { ConfirmProvider, useDialog } from 'react-deferred-ui';
import { check, mountCaller } from './stage.jsx';
import { mountWizard } from './wizard.jsx';

/** Bytes by which the heap grows. `heapAfterGc` comes from the runner. */
export async function memory() {
  const stage = mountCaller(ConfirmProvider, useDialog);
  const { signal } = new AbortController();
  const { back, forward } = await mountWizard(100);
  const View = ({ number }) => <p>{number}</p>;
  await forward(99);

  const before = await window.heapAfterGc();
  for (let number = 0; number < 10_000; number++) {
    const large = Array(10_000).fill(number);
    const call = flushSync(() => stage.value(View, { number, large }, { signal }));
    flushSync(() => call.resolve(number));
    check((await call) === number, 'not its answer');
  }
  for (let count = 0; count < 1000; count++) {
    await back();
    await forward(1);
  }
  const after = await window.heapAfterGc();
  check(!signal.aborted, 'aborted');
  return after - before;
}
