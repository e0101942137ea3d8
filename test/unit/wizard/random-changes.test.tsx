import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { StepError, Wizard } from 'react-deferred-ui/headless';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { tick } from '../support/promises';
import { createQuickRoot, modelSettings, weighted } from '../support/property';
import { nodes } from './flow-trees';

// This user changes their answers, follows Change links and URLs, and reloads at any moment.
const WEIGHTS = {
  next: 12,
  succeed: 6,
  reload: 4,
  back: 2,
  edit: 3,
  url: 3,
  draft: 1,
  fail: 2,
  reject: 2,
  retry: 2,
};
const move = weighted(WEIGHTS);
const longTree = fc.tuple(nodes, nodes, nodes).map((parts) => parts.flat());
const moves = fc.array(fc.tuple(move, fc.nat(5)), { maxLength: 80, size: 'max' });

/** Runs the tree. Every other step has props, which depend on all the answers before it. */
async function interpret(tree, root, world) {
  const asked = [];
  let sent = 0;
  world.asked = asked;

  async function ask(flow, kind, id) {
    if (kind === 'load' || kind === 'commit') {
      const name = `${id} ${asked.length} ${asked.at(-1)?.name}`;
      await flow[kind](id, () => world.begin(kind, name, asked, sent));
      if (kind === 'commit') sent = asked.length;
      return;
    }
    const basis = asked.map(({ answer }) => answer.number).join('');
    const props = id === 'a' || id === 'if' ? { basis } : {};
    const answer = await flow.step(kind + id, world.Step, props, { secret: kind === 'secret' });
    asked.push({ name: answer.name, basis: props.basis, answer });
    return answer.number;
  }
  async function walk(flow, list) {
    for (const [index, { kind, id, body }] of list.entries()) {
      const inner = flow.scope(String(index));
      if (kind === 'branch' && (await ask(inner, 'step', 'if')) % 2) await walk(inner, body);
      for (let round = 0; kind === 'loop' && round < 2; round++) {
        const item = inner.scope(`round${round}`);
        if (!((await ask(item, 'step', 'more')) % 2)) break;
        await walk(item, body);
      }
      if (id) await ask(inner, kind, id);
    }
  }
  await walk(root, tree);
  return { asked, sent };
}

function createWorld(tree, render, counts) {
  const given = new Set();
  const unanswered = new Set();
  const visited = [];
  let page = 0;
  // The step whose Next the user pressed last, until something waits for them again.
  let pressed;

  /** What a commit has sent stays as it was sent. All the rest must answer today's question. */
  function checkSeen(asked, sent) {
    for (const { answer } of asked) ok(given.has(JSON.stringify(answer)), 'never given');
    for (const { answer, basis } of asked.slice(sent)) deepStrictEqual(answer.basis, basis);
  }

  const world = {
    endings: [],
    faults: [],
    Step({ step, basis }) {
      useEffect(() => {
        world.step = { handle: step, basis };
      });
      return null;
    },
    begin(kind, name, asked, sent) {
      try {
        const isAsked = !asked.length || pressed === 'Retry' || pressed === asked.at(-1).name;
        if (kind === 'commit') checkSeen(asked, sent);
        if (kind === 'commit') ok(isAsked || unanswered.has(name), `nobody asked for ${name}`);
      } catch (fault) {
        world.faults.push(fault);
      }
      unanswered.add(name);
      counts[kind]++;
      return new Promise((succeed, fail) => (world.task = { name, succeed, fail }));
    },
  };

  function Frame({ children, ...frame }) {
    world.frame = frame;
    return children;
  }
  const show = () =>
    render(
      <Wizard
        key={page}
        flow={(flow) => interpret(tree, flow, world)}
        frame={Frame}
        persist={{ key: 'journey', version: 1 }}
        stepId={world.url}
        onStepChange={(id) => visited.push((world.reported = id))}
        onComplete={(result) => world.endings.push(result)}
        onError={(error) => world.faults.push(error)}
      />,
    );

  function reply(how, value) {
    if (!world.task) return;
    unanswered.delete(world.task.name);
    if (how === 'fail') pressed = undefined;
    world.task[how](value);
    world.task = undefined;
  }
  const isAsking = () => world.step && !world.frame.isBusy && !world.frame.failure;
  const answerWith = (number) => ({ number, name: world.step.handle.id, basis: world.step.basis });
  const earlier = (pick) => world.asked[pick % world.asked.length]?.name;

  const actions = {
    next(number) {
      if (!isAsking()) return;
      given.add(JSON.stringify(answerWith(number)));
      pressed = world.step.handle.id;
      world.step.handle.next(answerWith(number));
    },
    draft: (number) => isAsking() && world.step.handle.saveDraft(answerWith(number + 10)),
    back: () => world.frame.back(),
    edit: (pick) => isAsking() && earlier(pick) && world.step.handle.edit(earlier(pick)),
    url(pick) {
      if (isAsking()) pressed = undefined;
      world.url = visited[(pick * 7) % visited.length] ?? 'nowhere';
      show();
    },
    retry() {
      if (world.frame.failure) pressed = 'Retry';
      world.frame.failure?.retry();
    },
    succeed: () => reply('succeed'),
    fail: () => reply('fail', new Error('Declined')),
    reject: (pick) => reply('fail', new StepError(earlier(pick) ?? 'nowhere', 'No')),
    async reload() {
      if (isAsking()) pressed = undefined;
      render(null);
      await tick();
      // The request dies with the page.
      world.step = world.task = undefined;
      page++;
      show();
    },
  };

  return Object.assign(world, {
    checkSeen,
    async play(name, number) {
      const before = world.step?.handle.index ?? 0;
      await actions[name](number);
      await tick();
      if (name === 'next' && world.step?.handle.index > before + 1) counts.jump++;
      if (world.endings.length || world.reported === undefined) return;
      // The router hands back what it was told.
      [world.url, world.reported] = [world.reported, undefined];
      show();
      await tick();
    },
  });
}

it('sends only what its user saw, and only when they asked', { timeout: 0 }, async () => {
  const render = createQuickRoot();
  const counts = { load: 0, commit: 0, jump: 0 };
  const finish = Array(200)
    .fill([['next', 0], ['retry'], ['succeed']])
    .flat();

  const property = fc.asyncProperty(longTree, moves, async (tree, sequence) => {
    render(null);
    await tick();
    sessionStorage.clear();
    const world = createWorld(tree, render, counts);
    for (const [name, number] of [['reload'], ...sequence, ...finish]) {
      if (world.endings.length) break;
      await world.play(name, number);
      if (world.faults.length) throw world.faults[0];
    }
    deepStrictEqual([world.endings.length, sessionStorage.length], [1, 0]);
    world.checkSeen(world.endings[0].asked, world.endings[0].sent);
  });
  await fc.assert(property, modelSettings(300));
  // Some of this server's errors name no step on purpose.
  expect(takeConsole().filter((text) => !text.includes("step 'nowhere'"))).toEqual([]);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
});
