import { useLayoutEffect } from 'react';
import { StepForm, Wizard } from 'react-deferred-ui';
import { check, interleave, mount, sleep, time } from './stage.jsx';

/** Mounts a wizard of `length` steps and one more. Its moves resolve once the step is on screen. */
export async function mountWizard(length, { hasCommits, ...props } = {}) {
  let shown;
  let onShown;
  function Step({ step }) {
    useLayoutEffect(() => {
      shown = step;
      if (!step.isBusy) onShown();
    });
    return <h2>{step.index}</h2>;
  }
  async function flow({ step, commit }) {
    for (let index = 0; index <= length; index++) {
      await step(`item/${index}`, Step);
      if (hasCommits) await commit('save', () => index);
    }
  }
  async function arriveAt(index, act) {
    await new Promise((resolve) => [(onShown = resolve), act()]);
    check(shown.index === index, 'not the right step');
  }

  let stage;
  await arriveAt(0, () => (stage = mount(<Wizard flow={flow} {...props} />)));
  return {
    back: () => arriveAt(shown.index - 1, shown.back),
    async forward(steps) {
      for (let count = 0; count < steps; count++) {
        await arriveAt(shown.index + 1, () => shown.next(shown.index));
      }
    },
    async changeFirst() {
      const { index } = shown;
      await arriveAt(0, () => shown.edit('item/0'));
      await arriveAt(index, () => shown.next('changed'));
    },
    unmount: () => clearUp(stage),
  };
}

async function clearUp(stage) {
  stage.unmount();
  await sleep(0);
  sessionStorage.clear();
}

/** Milliseconds to go back from a wizard's 100th step. */
export async function back() {
  const wizard = await mountWizard(100);
  await wizard.forward(98);
  const measure = async () => (await wizard.forward(1), time(wizard.back));
  return (await interleave({ measure }, 15)).measure;
}

const KEYSTROKES = 100;

async function typeAfter(rowCount) {
  const rows = Array.from({ length: rowCount }, (_, id) => ({
    id,
    name: `Row ${id}`,
    tags: ['a'],
  }));
  const Note = () => (
    <StepForm>
      <input name="note" />
    </StepForm>
  );
  const flow = async ({ load, step }) => [await load('rows', () => rows), await step('note', Note)];
  const stage = mount(<Wizard flow={flow} persist={{ key: 'typing', version: 1 }} />);
  await sleep(50);
  const field = stage.container.querySelector('input');
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

  const ms = await time(async () => {
    for (let length = 1; length <= KEYSTROKES; length++) {
      setValue.call(field, 'x'.repeat(length));
      await field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
  dispatchEvent(new Event('pagehide'));
  check(sessionStorage.getItem('typing').includes(field.value), 'the last keystroke is lost');
  await clearUp(stage);
  return ms / KEYSTROKES;
}

/** Milliseconds for a keystroke in a saved wizard, by the number of rows that it has loaded. */
export function keystroke() {
  const measurements = [70, 1000, 10_000].map((rows) => [rows, () => typeAfter(rows)]);
  return interleave(Object.fromEntries(measurements), 9);
}
