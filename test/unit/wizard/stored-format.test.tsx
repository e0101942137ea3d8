import { describe, expect, it, vi } from 'vitest';
import { click } from '../support/app';
import FORMAT_1 from './fixtures/format-1.json';
import { answer, field, latest, renderWizard, shownStep, Text } from './support';

const persist = { key: 'wizard', version: 3 };
const TEXT = JSON.stringify(FORMAT_1);
const changed = (changes) => JSON.stringify({ ...FORMAT_1, ...changes });

function createFlow() {
  const tasks = {
    plans: vi.fn(() => ['Free', 'Pro']),
    reserve: vi.fn(() => ({ id: 7 })),
    pay: vi.fn(),
  };
  const flow = async ({ step, load, commit }) => [
    await step('name', Text),
    await load('plans', tasks.plans),
    await commit('reserve', tasks.reserve),
    await step('name', Text),
    await step('card', Text, {}, { secret: true }),
    await step('note', Text),
    await commit('pay', tasks.pay),
  ];
  return { flow, ...tasks };
}

it('opens format 1 whole', async () => {
  sessionStorage.setItem('wizard', TEXT);
  const { flow, plans, reserve, pay } = createFlow();
  const { onComplete } = await renderWizard(flow, { persist });
  await answer('card', '4242');
  expect(field('note')).toHaveValue('half a th');
  await click('Next');
  expect(onComplete).toHaveBeenCalledWith([
    'one',
    ['Free', 'Pro'],
    { id: 7 },
    'two',
    '4242',
    'half a th',
    undefined,
  ]);
  expect([plans.mock.calls, reserve.mock.calls]).toEqual([[], []]);
  // A payment begun under one release must keep its key under the next.
  expect(pay.mock.calls[0][0].idempotencyKey).toMatchInlineSnapshot(
    `"5a90fc6bd6a20eddd586fc6a499803a3"`,
  );
});

describe('progress that cannot be used', () => {
  it.each([
    ['truncated', TEXT.slice(0, -20)],
    ['empty', ''],
    ['null', 'null'],
    ['a list', '[]'],
    ['without a path', changed({ path: {} })],
    ['with a broken visit', changed({ path: [FORMAT_1.path[0], null] })],
    ['with broken drafts', changed({ drafts: [7] })],
    ['with broken commits', changed({ commits: null })],
    ['without a seed', changed({ seed: 1 })],
    ['fixed beyond its path', changed({ fixed: 99 })],
    ["of the user's other version", changed({ version: 2 })],
    ['of a later format', changed({ format: 2 })],
    ['of another flow', TEXT.replaceAll(':name:', ':other:')],
  ])('starts cleanly when it is %s', async (_, text) => {
    sessionStorage.setItem('wizard', text);
    const { flow, reserve } = createFlow();
    await renderWizard(flow, { persist });
    expect(latest.step).toMatchObject({ id: 'name', index: 0, draft: undefined });
    await answer('name', 'new');
    expect([reserve.mock.calls.length, field('name').value]).toEqual([1, '']);
  });

  const expectingMore = async ({ step }) => (await step('name', Text)).first.length;

  it('starts again when a stored answer makes the flow throw', async () => {
    sessionStorage.setItem('wizard', changed({ commits: [], fixed: 0 }));
    const { onError } = await renderWizard(expectingMore, { persist });
    expect([shownStep(), onError.mock.calls]).toEqual(['name', []]);
  });

  it('rather fails than starts again once a commit is done', async () => {
    sessionStorage.setItem('wizard', TEXT);
    const { onError } = await renderWizard(expectingMore, { persist });
    expect([onError.mock.calls, sessionStorage.getItem('wizard')]).toEqual([
      [[expect.any(TypeError)]],
      TEXT,
    ]);
  });
});

describe('storage that fails', () => {
  const deny = () => {
    throw new DOMException('Denied', 'SecurityError');
  };

  it.each([
    ['throws on every call', () => ({ getItem: deny, setItem: deny, removeItem: deny })],
    [
      'cannot be named',
      () => void vi.spyOn(globalThis, 'sessionStorage', 'get').mockImplementation(deny),
    ],
  ])('is survived when it %s', async (_, createStorage) => {
    const { onComplete } = await renderWizard(({ step }) => step('a', Text), {
      persist: { ...persist, storage: createStorage() },
    });
    await answer('a', '1');
    vi.restoreAllMocks();
    expect(onComplete).toHaveBeenCalledWith('1');
  });

  it('still records a commit when the answers do not fit', async () => {
    const storage = {
      getItem: (key) => sessionStorage.getItem(key),
      setItem: (key, text) => (text.length > 500 ? deny() : sessionStorage.setItem(key, text)),
    };
    const { flow, reserve } = createFlow();
    for (let visit = 0; visit < 2; visit++) {
      const { unmount } = await renderWizard(flow, { persist: { ...persist, storage } });
      await answer('name', 'long'.repeat(200));
      await unmount();
    }
    expect(reserve).toHaveBeenCalledOnce();
  });
});
