import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { ConfirmProvider, StepError, Wizard } from 'react-deferred-ui/headless';
import { expect, it } from 'vitest';
import { createIdempotentHandler } from '../../support/idempotent-server';
import { tick } from '../support/promises';
import { createQuickRoot, modelSettings, weighted } from '../support/property';

// This user loses replies, reloads at any moment and edits during requests, while prices change.
const move = weighted({
  next: 12,
  reply: 8,
  loseReply: 3,
  loseRequest: 1,
  retry: 3,
  reload: 3,
  back: 2,
  change: 1,
  type: 2,
  input: 1,
  price: 1,
});
const moves = fc.array(fc.tuple(move, fc.nat(3)), { maxLength: 60, size: 'max' });
const variants = fc.record({
  card: fc.constantFrom('plain', 'secret', 'secret with submit'),
  hasLoadBeforePayment: fc.boolean(),
  objectsToDeclines: fc.boolean(),
});

function createCheckout(variant, world) {
  const { Step, request } = world;
  return async (flow) => {
    const price = await flow.load('price', () => request(() => world.price), { refresh: true });
    const name = await flow.step('name', Step);
    const submit =
      variant.card === 'secret with submit'
        ? (card) => request(() => ({ token: ++world.tokens, isDeclined: card.endsWith('0') }))
        : undefined;
    const card = await flow.step('card', Step, {}, { secret: variant.card !== 'plain', submit });
    const note = await flow.step('review', Step, { name, total: price + flow.input.fee });
    if (variant.hasLoadBeforePayment) await flow.load('stock', () => request(() => true));
    return flow.commit('pay', async ({ idempotencyKey }) => {
      const shown = { name, total: price + flow.input.fee, note };
      world.check(() => deepStrictEqual(shown, world.agreed, 'What was sent was not shown.'));
      const { status } = await request(() => world.charge(idempotencyKey, { ...shown, card }));
      if (status === 402 && variant.objectsToDeclines) throw new StepError('card', 'Declined');
      if (status !== 200) throw Object.assign(new Error('Refused'), { status });
      return 'paid';
    });
  };
}

function createWorld(variant, render, counts) {
  let [page, fee, presses] = [0, 1, 0];
  let step, frame;
  let requests = [];
  const world = {
    price: 10,
    tokens: 0,
    charges: 0,
    endings: [],
    faults: [],
    check(assertion) {
      try {
        assertion();
      } catch (fault) {
        world.faults.push(fault);
      }
    },
    charge: createIdempotentHandler(({ card }) => {
      if (card.isDeclined ?? card.endsWith('0')) return { status: 402 };
      world.charges++;
      return { status: 200 };
    }),
    request: (serve) => new Promise((resolve, reject) => requests.push({ serve, resolve, reject })),
    Step({ step: handle, ...props }) {
      useEffect(() => void (step = { handle, props }));
      return null;
    },
  };
  const flow = createCheckout(variant, world);
  const Frame = (props) => (frame = props).children;
  function show() {
    const end = (ending) => world.endings.push(ending);
    render(
      <ConfirmProvider onActionError={() => {}}>
        <Wizard
          key={page}
          flow={flow}
          frame={Frame}
          input={{ fee }}
          persist={{ key: 'order', version: 1 }}
          onComplete={end}
          onDismiss={(reason) => reason === 'unmount' || end(reason)}
          onError={(error) => world.faults.push(error)}
        />
      </ConfirmProvider>,
    );
  }

  const isAsking = () => step && !frame.isBusy && !frame.failure;
  // A payment library gives a new token for each press.
  const valueFor = (number) =>
    step.handle.id === 'card' ? `SECRET-CARD-${++presses}-${number}` : `text ${number}`;
  function lose(isServed) {
    const { serve, reject } = requests.shift() ?? {};
    if (isServed) serve?.();
    reject?.(new TypeError('Failed to fetch'));
  }

  const actions = {
    next(number) {
      if (!isAsking()) return;
      const value = valueFor(number);
      if (step.handle.id === 'review') world.agreed = { ...step.props, note: value };
      step.handle.saveDraft(value);
      step.handle.next(value);
    },
    type(number) {
      if (!step || frame.failure) return;
      const value = valueFor(number);
      // The fields no longer show what the user has agreed to.
      if (step.handle.id === 'review' && value !== world.agreed?.note) world.agreed = undefined;
      step.handle.saveDraft(value);
    },
    back: () => frame.back(),
    change: () => isAsking() && step.handle.id === 'review' && step.handle.edit('name'),
    retry: () => frame.failure?.retry(),
    cancel: () => frame.dismiss(),
    reply: () => requests.splice(0).forEach(({ serve, resolve }) => resolve(serve())),
    loseReply: () => lose(true),
    loseRequest: () => lose(false),
    input: (number) => ((fee = number), show()),
    price: (number) => (world.price = 10 + number),
    async reload(number) {
      render(null);
      await tick();
      // The server may get a request whose page has gone.
      if (number % 2) requests.forEach(({ serve }) => serve());
      [requests, step] = [[], undefined];
      page++;
      show();
    },
  };

  world.play = async (name, number) => {
    await actions[name](number);
    await tick();
    if (frame?.notices.length) counts.uncertain++;
    if (world.faults.length) throw world.faults[0];
    ok(world.charges <= 1, 'The user was charged twice.');
    ok(
      variant.card === 'plain' || !sessionStorage.getItem('order')?.includes('SECRET'),
      'A secret was stored.',
    );
  };
  return world;
}

it(
  'charges at most once, only what was shown, stores no secret, and always ends',
  { timeout: 0 },
  async () => {
    const render = createQuickRoot();
    const counts = { paid: 0, cancel: 0, uncertain: 0 };
    const finish = [
      ...Array(6)
        .fill([['next', 1], ['retry'], ['reply']])
        .flat(),
      ['reply'],
      ['cancel'],
    ];

    const property = fc.asyncProperty(variants, moves, async (variant, sequence) => {
      render(null);
      await tick();
      sessionStorage.clear();
      const world = createWorld(variant, render, counts);
      for (const [name, number] of [['reload', 0], ...sequence, ...finish]) {
        if (!world.endings.length) await world.play(name, number);
      }
      deepStrictEqual([world.endings.length, sessionStorage.length], [1, 0]);
      if (world.endings[0] === 'paid') deepStrictEqual(world.charges, 1);
      counts[world.endings[0]]++;
    });
    await fc.assert(property, modelSettings(400));
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(5);
  },
);
