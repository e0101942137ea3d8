import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { Wizard } from 'react-deferred-ui/headless';
import { expect, it, vi } from 'vitest';
import { fakeTimers } from '../support/app';
import { tick } from '../support/promises';
import { createQuickRoot, modelSettings, weighted } from '../support/property';

// This user works in two tabs, on a storage that goes down and comes back.
const move = weighted({
  type: 8,
  next: 4,
  back: 2,
  wait: 4,
  pause: 2,
  reload: 2,
  switchTab: 4,
  breakReads: 1,
  breakWrites: 1,
  loseReplies: 1,
  recover: 3,
});
const moves = fc.array(move, { maxLength: 50, size: 'max' });

function createServer() {
  const server = { text: null, fault: undefined };
  const failIf = (fault) =>
    server.fault === fault ? Promise.reject(new Error('Offline')) : undefined;
  // Each tab has a storage object of its own, so that the tabs share no queue.
  server.connect = () => ({
    getItem: async () => failIf('reads') ?? server.text,
    setItem: async (_, text) => failIf('writes') ?? ((server.text = text), failIf('replies')),
    removeItem: async () => void (server.text = null),
  });
  return server;
}

function createTab(render, server, onPaused) {
  const tab = { step: undefined, frame: undefined };
  const persist = { key: 'form', version: 1, storage: server.connect() };
  let page = 0;
  function Step({ step }) {
    useEffect(() => void (tab.step = step));
    useEffect(() => () => void (tab.step = undefined), []);
    return null;
  }
  async function flow({ step }) {
    for (let index = 0; ; index++) await step(`part${index}`, Step);
  }
  const Frame = (props) => (tab.frame = props).children;
  tab.close = () => (render(null), tick());
  tab.reload = async () => {
    await tab.close();
    render(
      <Wizard
        key={page++}
        flow={flow}
        frame={Frame}
        persist={persist}
        onDismiss={(reason) => reason === 'abort' && onPaused(tab)}
      />,
    );
  };
  return tab;
}

it('never loses an answer that was reported as saved', { timeout: 0 }, async () => {
  fakeTimers();
  const roots = [createQuickRoot(), createQuickRoot()];
  const counts = { saved: 0, failed: 0, takenOver: 0 };

  await fc.assert(
    fc.asyncProperty(moves, async (sequence) => {
      const server = createServer();
      // Each text that is typed is a higher number. `saved` has the highest that was reported for a step.
      const saved = {};
      let [lastNumber, hasPaused] = [0, false];
      const tabs = roots.map((render) => createTab(render, server, () => (hasPaused = true)));
      for (const each of tabs) await each.reload();
      await tick();

      function recordReport({ step }) {
        if (!step || step.hasSaveFailed) return counts.failed++;
        saved[step.id] = Math.max(saved[step.id] ?? 0, step.draft ?? 0);
        counts.saved++;
      }
      async function wait() {
        await vi.advanceTimersByTimeAsync(600);
        await tick();
        recordReport(tabs[0]);
      }
      const actions = {
        type: ({ step }) => step?.saveDraft(++lastNumber),
        next: ({ step, frame }) =>
          frame.failure ? frame.failure.retry() : step?.next(step.draft ?? 0),
        back: ({ step }) => step?.back(),
        wait,
        async pause(tab) {
          const { step } = tab;
          const [draft, hasFailed] = [step?.draft, step?.hasSaveFailed];
          step?.pause();
          await tick();
          // Leaving at the first press, with no warning, says that the progress is saved.
          if (hasPaused && !hasFailed) saved[step.id] = Math.max(saved[step.id] ?? 0, draft ?? 0);
          if (hasPaused) await tab.reload();
          hasPaused = false;
        },
        reload: (tab) => tab.reload(),
        switchTab: async () => (await wait(), tabs.reverse()),
        breakReads: () => (server.fault = 'reads'),
        breakWrites: () => (server.fault = 'writes'),
        loseReplies: () => (server.fault = 'replies'),
        recover: () => (server.fault = undefined),
      };

      for (const name of sequence) {
        await actions[name](tabs[0]);
        await tick();
        if (tabs[0].frame.notices.some((notice) => notice.includes('another tab')))
          counts.takenOver++;
        const drafts = JSON.parse(server.text)?.drafts ?? [];
        for (const [id, number] of Object.entries(saved)) {
          const { value = 0 } = drafts.find(({ key }) => key === `step:${id}:0`) ?? {};
          ok(value >= number, `${id} was reported as saved with ${number}, but holds ${value}.`);
        }
      }
      for (const each of tabs) await each.close();
      deepStrictEqual(vi.getTimerCount(), 0);
    }),
    modelSettings(300),
  );
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
});
