import { screen } from '@testing-library/react';
import { createDeferred, StepError } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { click, fill, flush } from '../support/app';
import { answer, field, latest, renderWizard, shownStep, Text } from './support';

const persist = { key: 'wizard', version: 1 };
const SECRET = { secret: true };
const declined = () => Promise.reject(new Error('Declined'));
const edit = (id) => flush(() => latest.step.edit(id));

let wizard;
const start = async (flow) => (wizard = await renderWizard(flow, { persist }));
async function reload(flow) {
  await wizard.unmount();
  await start(flow);
}
async function answerAll(...ids) {
  for (const id of ids) await answer(id, id.toUpperCase());
}

/** name, middle and review, where `middle` is given the arguments that `describeMiddle` returns. */
const around =
  (describeMiddle = () => []) =>
  async ({ step }) => {
    const name = await step('name', Text);
    const middle = await step('middle', Text, ...describeMiddle(name));
    await step('review', Text, { name });
    return [name, middle];
  };

async function changeName(flow) {
  await start(flow);
  await answerAll('name', 'middle');
  await edit('name');
  await answer('name', 'new');
}

describe('a Change link', () => {
  it('shows the step, and its Next comes back with the new answer', async () => {
    await changeName(around());
    expect(shownStep()).toBe('review');
    await click('Back');
    await click('Next');
    await click('Next');
    expect(wizard.onComplete).toHaveBeenCalledWith(['new', 'MIDDLE']);
  });

  it.each([
    ['equal props', () => [{ list: [1, { at: new Date(0) }] }], 'review'],
    [
      'new functions and elements',
      (name) => [{ onPick: () => name, hint: <b>{name}</b> }],
      'review',
    ],
    ['changed props', (name) => [{ name }], 'middle'],
    ['a new promise', (name) => [{ data: Promise.resolve(name) }], 'middle'],
    [
      'a check that now fails',
      (name) => [{}, { validate: () => name === 'new' && 'No' }],
      'middle',
    ],
  ])('passes a step, or shows it, with %s', async (_, describeMiddle, id) => {
    await changeName(around(describeMiddle));
    expect(shownStep()).toBe(id);
    if (id === 'middle') expect(field('middle')).toHaveValue('MIDDLE');
  });

  it('notices props that were changed in place', async () => {
    const names = [];
    await changeName(around((name) => [{ names: Object.assign(names, [name]) }]));
    expect(shownStep()).toBe('middle');
  });

  it('stops at a step whose draft was edited, and goes on from there', async () => {
    await start(async ({ step }) => {
      for (const id of 'abcd') await step(id, Text);
    });
    await answerAll('a', 'b', 'c');
    await edit('b');
    await fill(field('b'), 'half');
    await click('Back');
    await click('Next');
    expect(shownStep()).toBe('b');
    await click('Next');
    expect(shownStep()).toBe('c');
    await click('Next');
    await flush(() => latest.step.edit('a'));
    await click('Next');
    expect(shownStep()).toBe('d');
  });

  it('asks what a new branch asks, runs loads again, and then comes back', async () => {
    const read = vi.fn();
    await start(async ({ step, load }) => {
      if ((await step('kind', Text)) === 'firm') await step('company', Text);
      await load('plans', read);
      await step('plan', Text);
      await step('review', Text);
    });
    await answerAll('kind', 'plan');
    await edit('kind');
    await answer('kind', 'firm');
    await answer('company', 'Acme');
    expect([shownStep(), read.mock.calls.length]).toEqual(['review', 2]);
  });

  it.each([
    ['passes a step whose props are the same', () => [{ label: 'Middle name' }], 'review'],
    ['shows a step whose props have changed', (name) => [{ name }], 'middle'],
    [
      'shows a step whose props cannot be compared',
      () => [{ client: new AbortController() }],
      'middle',
    ],
  ])('waits for its Next after a reload, and then %s', async (_, describeMiddle, id) => {
    const flow = around(describeMiddle);
    await start(flow);
    await answerAll('name', 'middle');
    await edit('name');
    await reload(flow);
    await answer('name', 'new');
    expect(shownStep()).toBe(id);
  });

  it.each([
    ['ends the flow', () => {}],
    ['starts a commit', (flow, write) => flow.commit('pay', write)],
    ['shows the success screen', (flow) => flow.step('thanks', Text, {}, { final: true })],
  ])('never %s', async (_, ending) => {
    const write = vi.fn();
    await start(async (flow) => {
      const name = await flow.step('name', Text);
      await flow.step('middle', Text);
      if (name !== 'new') await flow.step('review', Text);
      await ending(flow, write);
    });
    await answerAll('name', 'middle');
    await edit('name');
    await answer('name', 'new');
    expect([shownStep(), write.mock.calls, wizard.onComplete.mock.calls]).toEqual([
      'middle',
      [],
      [],
    ]);
  });

  it('cannot pass a commit, and names the fix for an id that is not behind', async () => {
    await start(async ({ step, commit }) => {
      await step('a', Text);
      await commit('save', () => {});
      await step('b', Text);
    });
    await answerAll('a');
    await edit('a');
    expect(shownStep()).toBe('b');
    expect(() => latest.step.edit('b')).toThrow(
      "react-deferred-ui: step.edit('b') names no earlier",
    );
  });
});

describe('after a reload', () => {
  const checkout = (pay, options) => async (flow) => {
    const card = await flow.step('card', Text, {}, options);
    await flow.step('review', Text);
    return flow.commit('pay', () => pay(card));
  };

  it('shows the review step before a retyped card is charged', async () => {
    const pay = vi.fn(declined);
    await start(checkout(pay, SECRET));
    await answerAll('card', 'review');
    expect(sessionStorage.getItem('wizard')).not.toContain('Declined');
    await reload(checkout(pay, SECRET));
    await answer('card', 'another');
    expect([shownStep(), pay.mock.calls]).toEqual(['review', [['CARD']]]);
  });

  it('shows a failure again, and repeats only a commit whose reply was never seen', async () => {
    const pay = vi.fn(() => createDeferred().promise).mockImplementationOnce(declined);
    await start(checkout(pay));
    await answerAll('card', 'review');
    await reload(checkout(pay));
    expect([screen.getByRole('alert').textContent, pay.mock.calls.length]).toEqual(['Declined', 1]);
    await click('Retry');
    await reload(checkout(pay));
    expect(pay).toHaveBeenCalledTimes(3);
  });

  it('runs a failed load again, but not the commit after it', async () => {
    const [read, pay] = [vi.fn().mockImplementationOnce(declined), vi.fn()];
    const flow = async ({ step, load, commit }) => {
      await step('review', Text);
      await load('stock', read);
      await commit('pay', pay);
    };
    await start(flow);
    await answerAll('review');
    await reload(flow);
    expect([shownStep(), read.mock.calls.length, pay.mock.calls]).toEqual(['review', 2, []]);
  });

  it('keeps what a commit has sent, and waits for a press before the next commit', async () => {
    const pay = vi.fn(declined);
    const flow = async ({ step, commit }) => {
      await step('card', Text, {}, SECRET);
      await step('review', Text, { total: 1 });
      await commit('reserve', () => {});
      await commit('pay', pay);
    };
    await start(flow);
    await answerAll('card', 'review');
    await reload(flow);
    await answerAll('card');
    expect([pay.mock.calls.length, screen.queryByRole('alert')]).toEqual([1, null]);
    await click('Retry');
    expect(pay).toHaveBeenCalledTimes(2);
  });

  it('does not take `initial` for an answer that was changed but not stored', async () => {
    const flow = async ({ step }) => {
      for (const id of 'ab') await step(id, Text, {}, { ...SECRET, initial: 'old' });
      await step('c', Text);
    };
    await start(flow);
    await answerAll('a', 'b');
    await reload(flow);
    await answerAll('a');
    expect(shownStep()).toBe('b');
  });
});

describe.each(['load', 'commit'])('a StepError from a %s', (kind) => {
  const rejecting = (task) => async (flow) => {
    const email = await flow.step('email', Text);
    await flow.step('review', Text);
    await flow[kind]('send', () => task(email));
    await flow.step('last', Text);
  };
  const taken = (email) => {
    if (email === 'EMAIL') throw new StepError('email', { text: 'In use.' });
  };

  it("shows the step with the problem and the user's input, and jumps forward", async () => {
    await start(rejecting(taken));
    await answerAll('email', 'review');
    expect(field('email')).toHaveValue('EMAIL');
    expect(field('email')).toHaveAccessibleDescription('In use.');
    expect(latest.step.fieldErrors).toEqual({ text: 'In use.' });
    await answer('email', 'free');
    expect([shownStep(), latest.step.error]).toEqual([
      kind === 'load' ? 'last' : 'review',
      undefined,
    ]);
  });

  it('is an ordinary failure if the step is behind a commit', async () => {
    await start(async (flow) => {
      await flow.step('email', Text);
      await flow.commit('first', () => {});
      await flow[kind]('second', () => Promise.reject(new StepError('email', 'In use.')));
    });
    await answerAll('email');
    expect([shownStep(), screen.getByRole('alert').textContent]).toEqual([undefined, 'In use.']);
  });
});
