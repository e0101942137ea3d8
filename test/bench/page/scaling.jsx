import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { ConfirmProvider, useDialog, Wizard } from 'react-deferred-ui';
import { check, interleave, mount, mountCaller, time } from './stage.jsx';

let shownDialog;
function View({ dialog, number }) {
  shownDialog = { dialog, number };
  return <p>{number}</p>;
}

const answerShown = () => flushSync(() => shownDialog.dialog.resolve(shownDialog.number));

async function drain(count) {
  const stage = mountCaller(ConfirmProvider, useDialog);
  const ms = await time(async () => {
    const calls = flushSync(() =>
      Array.from({ length: count }, (_, number) => stage.value(View, { number }, { queue: true })),
    );
    calls.forEach(answerShown);
    check(
      (await Promise.all(calls)).every((answer, number) => answer === number),
      'not its answer',
    );
  });
  stage.unmount();
  return ms;
}

/** Milliseconds to queue and answer many calls. */
export const queue = () => interleave({ small: () => drain(1000), large: () => drain(10_000) }, 15);

/** Mounts a wizard, and returns `move('next' | 'back')`, which resolves once the step is on screen. */
async function mountWizard(length) {
  let shown;
  let onShown;
  const nextShown = () => new Promise((resolve) => (onShown = resolve));
  function Step({ step }) {
    useLayoutEffect(() => {
      shown = step;
      if (!step.isBusy) onShown();
    });
    return <h2>{step.index}</h2>;
  }
  async function flow({ step }) {
    for (let index = 0; index <= length; index++) await step('step', Step);
  }

  const first = nextShown();
  const { unmount } = mount(<Wizard flow={flow} />);
  await first;
  async function move(direction) {
    const expected = shown.index + (direction === 'next' ? 1 : -1);
    const moved = nextShown();
    shown[direction](shown.index);
    await moved;
    check(shown.index === expected, 'not the right step');
  }
  async function forward(steps) {
    for (let count = 0; count < steps; count++) await move('next');
  }
  return { move, forward, unmount };
}

async function timeWizard(length, measure) {
  const wizard = await mountWizard(length);
  const ms = await measure(wizard);
  wizard.unmount();
  return ms;
}

/** Milliseconds to go forward through a wizard, and to go back from its 100th step. */
export function wizard() {
  const through = (length) => () =>
    timeWizard(length, ({ forward }) => time(() => forward(length)));
  const back = () =>
    timeWizard(100, async ({ forward, move }) => {
      await forward(99);
      return time(() => move('back'));
    });
  return interleave({ small: through(100), large: through(1000), back }, 15);
}

/** Bytes by which the heap grows. `heapAfterGc` comes from the runner. */
export async function memory() {
  const stage = mountCaller(ConfirmProvider, useDialog);
  const { signal } = new AbortController();
  const { move, forward } = await mountWizard(100);
  await forward(99);

  const before = await window.heapAfterGc();
  for (let number = 0; number < 10_000; number++) {
    const large = Array(10_000).fill(number);
    const call = flushSync(() => stage.value(View, { number, large }, { signal }));
    answerShown();
    check((await call) === number, 'not its answer');
  }
  for (let count = 0; count < 1000; count++) {
    await move('back');
    await move('next');
  }
  const after = await window.heapAfterGc();
  check(!signal.aborted, 'aborted');
  return after - before;
}
