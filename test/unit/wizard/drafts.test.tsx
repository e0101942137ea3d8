import { describe, expect, it, vi } from 'vitest';
import { click, flush } from '../support/app';
import {
  answer,
  Bare,
  field,
  latest,
  persist,
  renderSaved,
  shownStep,
  stored,
  Text,
} from './support';

const two = async ({ step }) => [await step('a', Bare), await step('b', Bare)];
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 'deep');

it('brings back dates and numbers that JSON lacks, in an answer and in a draft', async () => {
  const value = {
    at: new Date(5),
    unset: new Date(NaN),
    list: [NaN, -Infinity],
    mongo: { $date: 'x' },
  };
  const { reload, onComplete } = await renderSaved(two);
  await flush(() => latest.step.next(value));
  await flush(() => latest.step.saveDraft(value));
  await reload();
  await flush(() => latest.step.next(latest.step.draft));
  expect(onComplete).toHaveBeenCalledWith([value, value]);
});

it('loses only the fields of a draft that cannot be stored, and asks for such an answer again', async () => {
  const value = {
    name: 'Ann',
    tags: new Set(),
    rows: [{ qty: 1, cv: new File(['x'], 'cv') }],
    pick() {},
  };
  value.self = value;
  const { reload } = await renderSaved(two);
  await flush(() => latest.step.next(value));
  await reload();
  expect([shownStep(), latest.step.draft]).toEqual(['a', { name: 'Ann', rows: [{ qty: 1 }] }]);
});

describe('a record that is', () => {
  const valid = {
    format: 1,
    version: 1,
    seed: 's',
    path: [],
    fixed: 0,
    commits: [],
    drafts: [{ key: 'step:a:0', value: 'kept' }],
  };
  const withDraft = (json) => JSON.stringify(valid).replace('"kept"', json);

  it.each([
    ['within the limits is read', withDraft('"[[[\\"kept"'), '[[["kept'],
    ['too long is refused', withDraft(`"${'x'.repeat(10_000_000)}"`), undefined],
    ['too deep is refused', withDraft('['.repeat(1e6) + ']'.repeat(1e6)), undefined],
    [
      'damaged in its requests is refused',
      JSON.stringify({ ...valid, requests: [{ key: 'x', status: 'sent' }] }),
      undefined,
    ],
    [
      'damaged in a failure is refused',
      JSON.stringify({ ...valid, path: [{ key: 'commit:x:0', failure: {} }] }),
      undefined,
    ],
  ])('%s, and the wizard works', async (_, text, draft) => {
    const storage = { getItem: () => text, setItem() {}, removeItem() {} };
    await renderSaved(two, { persist: { ...persist, storage } });
    expect(latest.step.draft).toBe(draft);
    await flush(() => latest.step.next(1));
    expect(shownStep()).toBe('b');
  });
});

it('never writes a record that it would refuse to read', async () => {
  const { reload } = await renderSaved(two);
  await flush(() => latest.step.saveDraft({ name: 'Ann', tree: nested(5000) }));
  await reload();
  expect(latest.step.draft.name).toBe('Ann');
});

describe('migrate', () => {
  async function saveVersion1() {
    const wizard = await renderSaved(async ({ step, scope }) => {
      await step('name', Text);
      await step('pin', Text, {}, { secret: true });
      await scope('home').step('city', Text);
      for (let round = 0; round < 3; round++) await step('item', Text);
    });
    for (const [id, text] of [
      ['name', 'Ann'],
      ['pin', '1234'],
      ['home/city', 'Oslo'],
      ['item', 'one'],
      ['item', 'two'],
    ])
      await answer(id, text);
    return wizard;
  }
  const flow = async ({ step }) => [
    await step('fullName', Text),
    await step('item', Text),
    await step('item', Text),
  ];

  it("gets an older version's drafts by step id, and its result prefills the steps", async () => {
    const { reload, onComplete } = await saveVersion1();
    const migrate = vi.fn(({ drafts }) => ({ ...drafts, fullName: `${drafts.name} Lee` }));
    await reload({ flow, persist: { ...persist, version: 2, migrate } });
    const drafts = { name: 'Ann', 'home/city': 'Oslo', item: 'one', 'item:1': 'two' };
    expect([migrate.mock.calls, field('fullName').value]).toEqual([
      [[{ version: 1, drafts }]],
      'Ann Lee',
    ]);
    for (let count = 0; count < 3; count++) await click('Next');
    expect(onComplete).toHaveBeenCalledWith(['Ann Lee', 'one', 'two']);
  });

  it('is not given a newer version', async () => {
    const migrate = vi.fn();
    await (await saveVersion1()).reload({ flow, persist: { ...persist, version: 0, migrate } });
    expect([shownStep(), migrate.mock.calls]).toEqual(['fullName', []]);
  });

  it('leaves the old record alone if it throws', async () => {
    const { reload } = await saveVersion1();
    const before = stored();
    const migrate = () => {
      throw new Error('A bug');
    };
    await reload({ flow, persist: { ...persist, version: 2, migrate } });
    await click('Continue without saving');
    await answer('fullName', 'Bea');
    await click('Cancel');
    expect(stored()).toBe(before);
  });
});
