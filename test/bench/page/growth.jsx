// Each path does `count` of something, and is timed at its size and at ten times that.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import {
  ConfirmProvider,
  createDeferredMap,
  createDeferredQueue,
  useDeferred,
  useDialog,
  useDismissAll,
} from 'react-deferred-ui';
import { mountWizard } from './wizard.jsx';
import { check, interleave, mount, mountCaller, time } from './stage.jsx';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const Bare = ({ children }) => children;

let shownDialog;
function View({ dialog, number }) {
  shownDialog = dialog;
  return <p>{number}</p>;
}

async function expectAnswers(promises) {
  const answers = await Promise.all(promises);
  check(
    answers.every((answer, number) => answer === number),
    'not its answer',
  );
}

async function expectDismissals(calls, reason) {
  const outcomes = await Promise.all(calls.map(({ outcome }) => outcome));
  check(
    outcomes.every((outcome) => outcome.reason === reason),
    `not ${reason}`,
  );
}

async function expectRejections(promises) {
  const results = await Promise.allSettled(promises);
  check(
    results.every(({ status }) => status === 'rejected'),
    'not rejected',
  );
}

/** The two ways to give up on `count` waits, which `begin(options)` starts. */
const limits = (name, size, run) => ({
  [`${name}: aborted by one signal`]: [
    size,
    (count) => {
      const controller = new AbortController();
      return run(count, { signal: controller.signal }, () => controller.abort(), 'abort');
    },
  ],
  [`${name}: timed out`]: [size, (count) => run(count, { timeout: 0 }, () => {}, 'timeout')],
});

function giveUpWaits(create) {
  return (count, options, end) =>
    time(() => {
      const wait = create();
      const waits = times(count, () => wait(options));
      end();
      return expectRejections(waits);
    });
}

/** Times `work`, which is given what a hook returns and the stage that it is on. */
async function withHook(Provider, useValue, work) {
  const stage = mountCaller(Provider, useValue);
  const ms = await time(() => work(stage.value, stage));
  stage.unmount();
  return ms;
}

const requests = (count, options, finish) =>
  withHook(Bare, useDeferred, (hook, stage) => {
    const calls = times(count, (number) => hook.start(number, { queue: true, ...options }));
    return finish(calls, hook, stage);
  });

const useDialogs = () => ({ open: useDialog(), dismissAll: useDismissAll() });
const dialogs = (count, options, finish) =>
  withHook(ConfirmProvider, useDialogs, (hook, stage) => {
    const calls = flushSync(() => times(count, (number) => hook.open(View, { number }, options)));
    return finish(calls, hook, stage);
  });

async function rowsUnmount(count) {
  const opens = [];
  function Row() {
    opens.push(useDialog());
    return null;
  }
  let hide;
  function Table() {
    const [isShown, setShown] = useState(true);
    hide = () => setShown(false);
    return isShown && times(count, (key) => <Row key={key} />);
  }
  const stage = mount(
    <ConfirmProvider>
      <Table />
    </ConfirmProvider>,
  );
  const calls = opens.map((open) => open(View, {}, { queue: true }));
  const ms = await time(() => (flushSync(hide), expectDismissals(calls, 'unmount')));
  stage.unmount();
  return ms;
}

const walk = (options) => async (count) => {
  const wizard = await mountWizard(count, options);
  const ms = await time(() => wizard.forward(count));
  await wizard.unmount();
  return ms;
};

async function jump(count) {
  const wizard = await mountWizard(count);
  await wizard.forward(count);
  const ms = await time(wizard.changeFirst);
  await wizard.unmount();
  return ms;
}

/** What the engine and its garbage collector make of so many promises, with none of our code. */
const nativePromises = (count) =>
  time(() => {
    const resolvers = [];
    const promises = times(count, () => new Promise((resolve) => resolvers.push(resolve)));
    resolvers.forEach((resolve, number) => resolve(number));
    return expectAnswers(promises);
  });

const PATHS = {
  'Control: native promises alone': [20_000, nativePromises],
  'Queue: put, then take': [
    20_000,
    (count) =>
      time(() => {
        const queue = createDeferredQueue();
        times(count, queue.put);
        return expectAnswers(times(count, () => queue.take()));
      }),
  ],
  'Queue: take, then put': [
    20_000,
    (count) =>
      time(() => {
        const queue = createDeferredQueue();
        const takes = times(count, () => queue.take());
        times(count, queue.put);
        return expectAnswers(takes);
      }),
  ],
  ...limits(
    'Queue',
    2000,
    giveUpWaits(() => createDeferredQueue().take),
  ),
  ...limits(
    'Map, one key',
    2000,
    giveUpWaits(() => createDeferredMap().wait.bind(null, 'key')),
  ),

  'useDeferred: answered': [
    5000,
    (count) =>
      requests(count, {}, (calls, { resolve }) => (times(count, resolve), expectAnswers(calls))),
  ],
  ...limits('useDeferred', 1000, (count, options, end, reason) =>
    requests(count, options, (calls) => (end(), expectDismissals(calls, reason))),
  ),
  'useDeferred: unmounted': [
    1000,
    (count) =>
      requests(
        count,
        {},
        (calls, _, { render }) => (render(null), expectDismissals(calls, 'unmount')),
      ),
  ],

  'Queued dialogs: answered': [
    1000,
    (count) =>
      dialogs(count, { queue: true }, (calls) => {
        times(count, (number) => flushSync(() => shownDialog.resolve(number)));
        return expectAnswers(calls);
      }),
  ],
  ...limits('Queued dialogs', 1000, (count, options, end, reason) =>
    dialogs(
      count,
      { queue: true, ...options },
      (calls) => (end(), expectDismissals(calls, reason)),
    ),
  ),
  'Queued dialogs: their rows unmount': [1000, rowsUnmount],
  ...limits('Callers of one key', 1000, (count, options, end, reason) =>
    dialogs(count, { key: 'k', ...options }, (calls) => (end(), expectDismissals(calls, reason))),
  ),
  'Stacked dialogs: dismissed together': [
    200,
    (count) =>
      dialogs(
        count,
        {},
        (calls, { dismissAll }) => (flushSync(dismissAll), expectDismissals(calls, 'abort')),
      ),
  ],

  'Wizard steps': [100, walk()],
  'Wizard steps, with an outline': [100, walk({ outline: [{ id: 'item', label: 'Items' }] })],
  'Wizard steps, each with a commit': [100, walk({ hasCommits: true })],
  'Wizard steps, saved': [100, walk({ persist: { key: 'steps', version: 1 } })],
  'Wizard steps, jumped over': [100, jump],
};

export const growthPlan = () => Object.entries(PATHS).map(([name, [size]]) => [name, size]);

/** Milliseconds for one path at its two sizes. */
export function growth(name) {
  const [size, run] = PATHS[name];
  return interleave({ small: () => run(size), large: () => run(size * 10) }, 9);
}
