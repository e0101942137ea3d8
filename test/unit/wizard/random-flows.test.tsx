import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { Wizard } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { tick } from '../support/promises';
import { createQuickRoot, modelSettings } from '../support/property';
import { nodes } from './flow-trees';

const MOVES = [
  'next',
  'next',
  'next',
  'succeed',
  'succeed',
  'back',
  'back',
  'draft',
  'fail',
  'retry',
  'reload',
];
const moves = fc.array(
  fc.tuple(
    fc.oneof({ weight: 40, arbitrary: fc.constantFrom(...MOVES) }, fc.constant('dismiss')),
    fc.nat(3),
  ),
  { maxLength: 30, size: 'max' },
);

/** Runs the tree against `perform`, and returns everything that it was given. */
async function interpret(tree, perform) {
  const results = [];
  const counts = {};
  let hasSecret = false;
  async function ask(kind, id) {
    const name = `${kind} ${id}`;
    counts[name] = (counts[name] ?? -1) + 1;
    const basis = results.filter((result) => typeof result === 'number').join('');
    hasSecret ||= kind === 'secret';
    results.push(
      await perform(kind, kind + id, { name: `${name} ${counts[name]}`, basis, hasSecret }),
    );
    return results.at(-1);
  }
  async function walk(list) {
    for (const { kind, id, body } of list) {
      if (kind === 'branch' && (await ask('step', 'if')) % 2) await walk(body);
      for (
        let round = 0;
        kind === 'loop' && round < 2 && (await ask('step', 'more')) % 2;
        round++
      ) {
        await walk(body);
      }
      if (id) await ask(kind, id);
    }
  }
  await walk(tree);
  return results;
}

function createWorld(tree, render) {
  const world = {
    answers: {},
    drafts: {},
    writes: {},
    endings: [],
    repeats: 0,
    step: null,
    task: null,
  };
  const keys = new Map();
  const lastTries = new Map();
  let page = 0;

  function Step({ step, name, isSecret }) {
    useEffect(() => {
      world.step = { handle: step, name, isSecret };
    });
    return null;
  }
  function Frame({ children, ...frame }) {
    world.frame = frame;
    return <div ref={(element) => void (world.element = element)}>{children}</div>;
  }
  const task =
    (kind, { name, basis, hasSecret }) =>
    ({ idempotencyKey, signal }) => {
      if (kind === 'commit') {
        ok(!world.writes[name], `${name} ran again after it had succeeded`);
        // No key serves two commits.
        deepStrictEqual(keys.get(idempotencyKey) ?? name, name);
        keys.set(idempotencyKey, name);
        // Back and a reload keep the key. Only a refusal may end it, once the answers differ.
        // Answers that include a secret cannot be compared after a reload.
        const last = lastTries.get(name);
        const mayChange = last?.wasRefused && (last.basis !== basis || hasSecret);
        if (last && !mayChange) {
          deepStrictEqual(idempotencyKey, last.idempotencyKey, `${name} got a new key`);
          world.repeats++;
        }
        lastTries.set(name, { idempotencyKey, basis });
      }
      return new Promise((resolve, reject) => {
        const fail = (error) => {
          if (kind === 'commit') lastTries.get(name).wasRefused = true;
          reject(Object.assign(error, { status: 400 }));
        };
        const succeed = () => {
          if (kind === 'commit') world.writes[name] = true;
          resolve(`${name} after ${basis}`);
        };
        world.task = { succeed, fail };
        // The request dies with the page, or with the run.
        signal.addEventListener('abort', () => (world.task = null));
      });
    };
  const flow = (wizard) =>
    interpret(tree, (kind, id, place) =>
      kind === 'load' || kind === 'commit'
        ? wizard[kind](id, task(kind, place))
        : wizard.step(
            id,
            Step,
            { ...place, isSecret: kind === 'secret' },
            { secret: kind === 'secret' },
          ),
    );

  world.load = () => {
    world.step = null;
    render(
      <Wizard
        key={page++}
        flow={flow}
        frame={Frame}
        persist={{ key: 'world', version: 1 }}
        onComplete={(result) => world.endings.push({ result })}
        onDismiss={(reason) => reason === 'unmount' || world.endings.push({ reason })}
        onError={(error) => world.endings.push({ error })}
      />,
    );
  };
  return world;
}

async function play(world, move, number, render) {
  const { step, task, answers, drafts } = world;
  const retry = world.element?.querySelector('[data-variant=primary]');
  const isAsking = step && !step.handle.isBusy && !retry;
  // A user who is asked for a secret again gives the same one.
  const value = step?.isSecret ? 2 : number;
  if (isAsking && !step.isSecret) deepStrictEqual(step.handle.draft, drafts[step.name]);

  if (move === 'next') {
    if (isAsking) answers[step.name] = drafts[step.name] = value;
    step?.handle.next(value);
  } else if (move === 'draft' && isAsking) step.handle.saveDraft((drafts[step.name] = value));
  else if (move === 'back') world.frame.back();
  else if (move === 'dismiss') world.frame.dismiss();
  else if (move === 'retry') retry?.click();
  else if (move === 'succeed' || move === 'fail') {
    world.task = null;
    task?.[move](new Error('Offline'));
  } else if (move === 'reload') {
    render(null);
    await tick();
    world.load();
  }
  await tick();
}

it(
  'ends like a plain run with the final answers, and repeats no commit',
  { timeout: 0 },
  async () => {
    const render = createQuickRoot();
    const seen = { result: 0, reason: 0, repeats: 0 };

    const property = fc.asyncProperty(nodes, moves, async (tree, sequence) => {
      render(null);
      await tick();
      sessionStorage.clear();
      const world = createWorld(tree, render);
      world.load();
      await tick();
      const finish = Array(200)
        .fill(['next', 'retry', 'succeed'])
        .flat()
        .map((move) => [move, 0]);
      for (const [move, number] of [...sequence, ...finish]) {
        if (world.endings.length) break;
        await play(world, move, number, render);
      }

      const plain = () =>
        interpret(tree, (kind, _, { name, basis }) =>
          kind === 'load' || kind === 'commit' ? `${name} after ${basis}` : world.answers[name],
        );
      const expected = world.endings[0]?.reason ? { reason: 'cancel' } : { result: await plain() };
      deepStrictEqual([world.endings, sessionStorage.length], [[expected], 0]);
      seen.repeats += world.repeats;
      seen[Object.keys(expected)[0]]++;
    });
    await fc.assert(property, modelSettings(400));
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  },
);
