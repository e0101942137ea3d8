import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { ConfirmProvider, useDialog, useDismissAll, useExitTransition } from 'react-deferred-ui';
import { it, vi } from 'vitest';
import { dismissed, fakeTimers, resolved } from '../support/app';
import { countingController, tick } from '../support/promises';
import { createQuickRoot, modelSettings } from '../support/property';
import { createModel } from './store-model';

const options = fc.record(
  {
    key: fc.constantFrom('a', 'b'),
    timeout: fc.constantFrom(0, 300, 2000),
    queue: fc.boolean(),
    interruptible: fc.boolean(),
    keepOnUnmount: fc.boolean(),
    throwOnDismiss: fc.boolean(),
  },
  { requiredKeys: [] },
);
const WEIGHTS = {
  open: 12,
  resolve: 3,
  reject: 1,
  dismiss: 3,
  submit: 5,
  succeed: 2,
  fail: 2,
  exited: 2,
  abort: 2,
  dismissCall: 1,
  advance: 3,
  dismissAll: 1,
  unmountOwner: 2,
  unmountProvider: 1,
};
const name = fc.constantFrom(
  ...Object.entries(WEIGHTS).flatMap(([command, weight]) => Array(weight).fill(command)),
);
const commands = fc.array(fc.tuple(name, fc.nat(11), options), { maxLength: 24, size: 'max' });

function createWorld(render) {
  const model = createModel();
  const calls = [];
  const mounted = new Map();
  const everShown = new Set();
  const owners = new Set([0, 1]);
  const functions = [];

  function Plain({ id, dialog, onExited }) {
    useEffect(() => {
      everShown.add(id);
      mounted.set(id, { dialog, onExited });
      return () => void mounted.delete(id);
    });
    return null;
  }
  const Fading = (props) => <Plain {...props} onExited={useExitTransition()} />;
  function Owner({ id }) {
    functions[id] = { open: useDialog(), dismissAll: useDismissAll() };
    return null;
  }
  let hasProvider = true;
  const show = () =>
    render(
      hasProvider && (
        <ConfirmProvider>
          {[...owners].map((id) => (
            <Owner key={id} id={id} />
          ))}
        </ConfirmProvider>
      ),
    );
  show();

  const onDialog = (act) => (pick) => {
    const id = [...mounted.keys()][pick % mounted.size];
    const modelled = model.dialogs.find((dialog) => dialog.id === id);
    if (modelled) act(modelled, mounted.get(id));
  };
  const onCall = (act) => (pick) => {
    if (!calls.length) return;
    model.leave(model.calls[pick % calls.length], 'abort');
    act(calls[pick % calls.length]);
  };

  const actions = {
    open(pick, callOptions) {
      const controller = countingController();
      const call = functions[pick % 2].open(
        pick < 6 ? Plain : Fading,
        { id: calls.length },
        { ...callOptions, signal: controller.signal },
      );
      const seen = { call, controller, endings: [] };
      call.then(
        (value) => seen.endings.push({ value }),
        (error) => seen.endings.push({ error }),
      );
      call.outcome.then((outcome) => (seen.outcome = outcome));
      call.closed.then(() => (seen.isClosed = true));
      calls.push(seen);
      model.open(pick % 2, callOptions);
    },
    resolve: onDialog((modelled, { dialog }) => {
      dialog.resolve(`answer ${modelled.id}`);
      model.end(modelled, resolved(`answer ${modelled.id}`));
    }),
    reject: onDialog((modelled, { dialog }) => {
      dialog.reject(`error ${modelled.id}`);
      model.end(modelled, { status: 'rejected', error: `error ${modelled.id}` });
    }),
    dismiss: onDialog((modelled, { dialog }) => {
      dialog.dismiss('escape');
      if (!modelled.work || modelled.interruptible) model.end(modelled, dismissed('escape'));
    }),
    submit: onDialog((modelled, { dialog }) =>
      dialog.submit(() => {
        ok(!modelled.work && model.isOpen(modelled), 'an action ran that should not have');
        return new Promise((succeed, fail) => (modelled.work = { succeed, fail }));
      }),
    ),
    succeed: onDialog((modelled) => {
      modelled.work?.succeed(`result ${modelled.id}`);
      if (modelled.work) model.end(modelled, resolved(`result ${modelled.id}`));
    }),
    fail: onDialog((modelled) => {
      modelled.work?.fail(new Error('No'));
      modelled.work = undefined;
    }),
    exited: onDialog((_, { onExited }) => onExited?.()),
    abort: onCall(({ controller }) => controller.abort()),
    dismissCall: onCall(({ call }) => call.dismiss()),
    advance(pick) {
      vi.advanceTimersByTime(pick * 100);
      model.advance(pick * 100);
    },
    dismissAll() {
      functions[0].dismissAll();
      model.dialogs.forEach((dialog) => model.end(dialog, dismissed('abort')));
    },
    unmountOwner(pick) {
      owners.delete(pick % 2);
      show();
      model.unmountOwner(pick % 2);
    },
    unmountProvider() {
      hasProvider = false;
      show();
      model.unmountProvider();
    },
  };
  return { actions, model, calls, mounted, everShown };
}

function checkStep({ model, calls, mounted, everShown }) {
  deepStrictEqual(
    calls.map(({ outcome }) => outcome),
    model.calls.map(({ outcome }) => outcome),
  );
  for (const { outcome, dialog } of model.calls) {
    ok(outcome?.status !== 'resolved' || everShown.has(dialog.id), 'answered, but never shown');
  }
  const queued = model.dialogs.filter(({ queue }) => queue);
  const next = queued.find((dialog) => mounted.has(dialog.id) || model.isOpen(dialog));
  deepStrictEqual(
    queued.filter(({ id }) => mounted.has(id)),
    next ? [next] : [],
  );
  for (const dialog of model.dialogs.filter(({ queue }) => !queue)) {
    ok(!model.isOpen(dialog) || mounted.has(dialog.id), 'open, but not shown');
  }
}

function checkEnd({ calls, mounted }) {
  for (const { outcome, endings, isClosed, controller } of calls) {
    deepStrictEqual([endings.length, isClosed, controller.listeners.size], [1, true, 0]);
    deepStrictEqual(endings[0].value, outcome.value);
  }
  deepStrictEqual([mounted.size, vi.getTimerCount()], [0, 0]);
}

it('settles every call once, with its own answer, and leaves nothing', { timeout: 0 }, async () => {
  fakeTimers();
  // Callers do unmount right after their calls here, so the warning about that is expected.
  vi.mocked(console.warn).mockImplementation(() => {});
  const render = createQuickRoot();

  const property = fc.asyncProperty(commands, async (sequence) => {
    render(null);
    await tick();
    const world = createWorld(render);
    for (const [command, pick, callOptions] of [...sequence, ['unmountProvider']]) {
      world.actions[command](pick, callOptions);
      await tick();
      checkStep(world);
    }
    checkEnd(world);
  });
  await fc.assert(property, modelSettings(3000));
});
