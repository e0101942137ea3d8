import { flushSync } from 'react-dom';
import { HEADLESS } from './contenders.jsx';
import { check, interleave, mountCaller, time } from './stage.jsx';

const CYCLES = 2000;
let answerShown;

function View({ number, answer }) {
  answerShown = answer;
  return <p>{number}</p>;
}

/** Some packages remove a dialog in a timer. It is run at once, so that waiting costs them nothing. */
async function withInstantTimers(work) {
  const { setTimeout } = window;
  const due = [];
  window.setTimeout = (callback) => due.push(callback);
  try {
    return await work(() => due.length && flushSync(() => due.splice(0).forEach((run) => run())));
  } finally {
    window.setTimeout = setTimeout;
  }
}

async function runCycles(stage, count, runTimers) {
  for (let number = 1; number <= count; number++) {
    const promise = flushSync(() => stage.value({ number }));
    check(stage.container.textContent === String(number), 'not shown');
    flushSync(() => answerShown(number));
    check((await promise) === number, 'not its answer');
    runTimers();
    check(!stage.container.firstChild, 'not removed');
  }
}

const forEachContender = (measure) =>
  Object.entries(HEADLESS).map(([name, create]) => [name, measure(create(View))]);

/** Microseconds to open, commit, answer and remove a trivial dialog. */
export function cycle() {
  const measurements = forEachContender(({ Provider, useAsk }) => async () => {
    const stage = mountCaller(Provider, useAsk);
    const ms = await withInstantTimers((runTimers) =>
      time(() => runCycles(stage, CYCLES, runTimers)),
    );
    stage.unmount();
    return (ms * 1000) / CYCLES;
  });
  return interleave(Object.fromEntries(measurements), 31);
}

/** Renders among 1,000 components that hold the hook, during one cycle. */
export function renders() {
  const measurements = forEachContender(({ Provider, useAsk }) => async () => {
    let count = 0;
    function Holder() {
      useAsk();
      count++;
      return null;
    }
    const holders = Array.from({ length: 1000 }, (_, key) => <Holder key={key} />);
    const stage = mountCaller(Provider, useAsk, holders);
    check(count === 1000, 'not mounted');
    await withInstantTimers((runTimers) => runCycles(stage, 1, runTimers));
    stage.unmount();
    return count - 1000;
  });
  return interleave(Object.fromEntries(measurements), 1);
}
