import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { useEffect } from 'react';
import { ConfirmProvider, StepError, Wizard } from 'react-deferred-ui/headless';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { createIdempotentHandler } from '../../support/idempotent-server';
import { tick } from '../support/promises';
import { createQuickRoot, modelSettings, weighted } from '../support/property';

// This user loses replies, reloads at any moment, edits during requests, and cancels and starts
// again, while prices change.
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
  startAgain: 1,
});
const moves = fc.array(fc.tuple(move, fc.nat(3)), { maxLength: 60, size: 'max' });
const variants = fc.record({
  card: fc.constantFrom('plain', 'secret', 'secret with submit'),
  hasLoadBeforePayment: fc.boolean(),
  objectsToDeclines: fc.boolean(),
  strict: fc.boolean(),
  hasNewTokens: fc.boolean(),
  hasAsyncStorage: fc.boolean(),
});

/** What clients throw for a dropped connection, a truncated 200, a gateway's 504 and a request in progress. */
const LOST_REPLIES = [
  new TypeError('Failed to fetch'),
  new SyntaxError('Unexpected end of JSON input'),
  new Error('<h1>504 Gateway Time-out</h1>'),
  Object.assign(new Error('In progress'), { status: 409 }),
];

/** One page's access to the storage, which ends when that page is left. */
function createAsyncStorage() {
  const storage = { isGone: false };
  for (const name of ['getItem', 'setItem', 'removeItem'])
    storage[name] = async (...args) => (storage.isGone ? null : sessionStorage[name](...args));
  return storage;
}

function createCheckout(variant, world) {
  const { Step, request } = world;
  return async (flow) => {
    const price = await flow.load('price', () => request(() => world.price), { refresh: true });
    const name = await flow.step('name', Step);
    const submit =
      variant.card === 'secret with submit'
        ? (card) => request(() => ({ token: ++world.tokens, isDeclined: world.isDeclined(card) }))
        : undefined;
    const card = await flow.step('card', Step, {}, { secret: variant.card !== 'plain', submit });
    const note = await flow.step('review', Step, { name, total: price + flow.input.fee });
    if (variant.hasLoadBeforePayment) await flow.load('stock', () => request(() => true));
    const pay = async ({ idempotencyKey }) => {
      const shown = { name, total: price + flow.input.fee, note };
      world.check(() => deepStrictEqual(shown, world.agreed, 'What was sent was not shown.'));
      const { status } = await request(() => world.charge(idempotencyKey, { ...shown, card }));
      if (status === 402 && (variant.objectsToDeclines || variant.strict))
        throw new StepError('card', 'Declined');
      if (status !== 200) throw Object.assign(new Error('Refused'), { status });
      return 'paid';
    };
    return flow.commit('pay', pay, { strict: variant.strict });
  };
}

function createWorld(variant, render, counts) {
  let [page, fee, presses] = [0, 1, 0];
  let step, frame, storage;
  let requests = [];
  const world = {
    price: 10,
    tokens: 0,
    charges: 0,
    // Whether a second charge is possible at all, and whether the user has been warned since the last one.
    mayChargeAgain: false,
    isWarned: false,
    hasSeenNotice: false,
    isToppedUp: false,
    isDeclined: (card) => card.endsWith('0') && !world.isToppedUp,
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
      if (card.isDeclined ?? world.isDeclined(card)) return { status: 402 };
      if (world.charges++) {
        world.check(() =>
          ok(world.mayChargeAgain && world.isWarned, 'The user was charged twice.'),
        );
        counts.warnedRepeat++;
      }
      world.isWarned = false;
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
          persist={{ key: 'order', version: 1, storage }}
          onComplete={(result) => (end(result), leavePage())}
          onDismiss={(reason) => reason === 'unmount' || end(reason)}
          onError={(error) => world.faults.push(error)}
        />
      </ConfirmProvider>,
    );
  }

  function leavePage() {
    dispatchEvent(new Event('beforeunload'));
    if (storage) storage.isGone = true;
  }

  const isAsking = () => step && !frame.isBusy && !frame.failure;
  // A payment library gives a new token for each press.
  const valueFor = (number) =>
    step.handle.id === 'card'
      ? `SECRET-CARD-${variant.hasNewTokens && ++presses}-${number}`
      : `text ${number}`;
  function lose(isServed, number) {
    const { serve, reject } = requests.shift() ?? {};
    if (isServed) serve?.();
    // Without `strict`, the last two errors say nothing, so an edit gives a new key.
    world.mayChargeAgain ||= !variant.strict && number >= 2;
    reject?.(LOST_REPLIES[number]);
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
    async startAgain() {
      frame.dismiss();
      await tick();
      if (world.endings[0] !== 'cancel') return;
      world.endings.pop();
      world.mayChargeAgain = true;
      counts.cancel++;
      await actions.reload(0);
    },
    topUp: () => (world.isToppedUp = true),
    reply: () => requests.splice(0).forEach(({ serve, resolve }) => resolve(serve())),
    loseReply: (number) => lose(true, number),
    loseRequest: (number) => lose(false, number),
    input: (number) => ((fee = number), show()),
    price: (number) => (world.price = 10 + number),
    async reload(number) {
      render(null);
      await tick();
      // The server may get a request whose page has gone.
      if (number % 2) requests.forEach(({ serve }) => serve());
      [requests, step] = [[], undefined];
      page++;
      storage = variant.hasAsyncStorage ? createAsyncStorage() : undefined;
      show();
    },
  };

  world.play = async (name, number) => {
    await actions[name](number);
    await tick();
    if (frame?.notices.some((notice) => notice.includes('may have gone through'))) {
      world.isWarned = world.hasSeenNotice = true;
      counts.uncertain++;
    }
    if (world.faults.length) throw world.faults[0];
    ok(
      variant.card === 'plain' || !sessionStorage.getItem('order')?.includes('SECRET'),
      'A secret was stored.',
    );
  };
  return world;
}

it(
  'charges again only after a notice, only what was shown, stores no secret, and can be finished',
  { timeout: 0 },
  async () => {
    const render = createQuickRoot();
    const counts = { cancel: 0, uncertain: 0, warnedRepeat: 0 };
    // The customer tops up their account, and tries the card that was declined.
    const finish = [
      ['topUp'],
      ...Array(8)
        .fill([['next', 0], ['retry'], ['reply']])
        .flat(),
    ];

    const property = fc.asyncProperty(variants, moves, async (variant, sequence) => {
      render(null);
      await tick();
      sessionStorage.clear();
      const world = createWorld(variant, render, counts);
      async function playAll(list) {
        for (const [name, number] of list) {
          if (!world.endings.length) await world.play(name, number);
        }
      }
      await playAll([['reload', 0], ...sequence, ...finish]);
      // The server refuses a key that is in doubt once the user has edited. Then they have to start again.
      if (!variant.strict || world.hasSeenNotice)
        await playAll([['reply'], ['reply'], ['startAgain'], ...finish]);
      deepStrictEqual([world.endings, sessionStorage.length], [['paid'], 0]);
      ok(world.charges >= 1, 'The user has not paid.');
      // This user's input changes under one key, and some of their errors say nothing.
      deepStrictEqual(
        takeConsole().filter((text) => !/persist\.key|strict: true/.test(text)),
        [],
      );
    });
    await fc.assert(property, modelSettings(400));
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(5);
  },
);
