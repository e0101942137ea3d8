import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Throws unless a result is right: a wrong answer must not count as a fast one. */
export function check(isRight, what) {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

export const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

/** Renders into a new root. */
export function mount(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const render = (next) => flushSync(() => root.render(next));
  render(element);
  return { container, render, unmount: () => [root.unmount(), container.remove()] };
}

/** Mounts a provider with one caller, and returns what that caller's hook gave as `value`. */
export function mountCaller(Provider, useValue, children) {
  const stage = {};
  function Caller() {
    stage.value = useValue();
    return null;
  }
  return Object.assign(
    stage,
    mount(
      <Provider>
        <Caller />
        {children}
      </Provider>,
    ),
  );
}

/** Takes turns between the measurements, after a round to warm up, and returns their samples. */
export async function interleave(measurements, rounds) {
  const names = Object.keys(measurements);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      await sleep(10);
      const sample = await measurements[name]();
      if (round) samples[name].push(sample);
    }
  }
  return samples;
}

/** How many milliseconds `work` takes. */
export async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
